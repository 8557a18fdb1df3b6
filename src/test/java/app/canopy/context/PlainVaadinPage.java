package app.canopy.context;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A page that uses nothing but Vaadin and the library. It supplies what its labels show in the end. */
public final class PlainVaadinPage implements Supplier<String> {

    public static final Context<String> USER = Context.required("user");

    private static final Context<String> GREETING = Context.required("greeting");
    private static final Context<Async<String>> ORDERS = Context.required("orders");
    private static final Store<Integer, Integer> COUNTER = Store.of("counter", 0, Integer::sum);

    @Override
    public String get() {
        var greeting = new Span();
        var user = new Span();
        GREETING.watch(greeting, greeting::setText);
        user.bindText(USER.signal(user, ""));
        var stack = new ProviderStack(
                List.of(
                        Provider.of(USER, "Ada"),
                        Provider.derived(GREETING, in -> "Hello, " + in.get(USER), USER),
                        Provider.async(ORDERS, in -> CompletableFuture.completedFuture("loaded")),
                        COUNTER.provider()),
                greeting,
                user,
                new ContextConsumer(COUNTER.state(), count -> new Span(count.toString())),
                new Suspense(ORDERS, Span::new, Span::new, failed -> new Span("failed")));
        var ui = new UI();
        UI.setCurrent(ui);
        try {
            ui.add(stack);
            USER.provide(stack, "Grace");
            COUNTER.dispatch(stack, 1);
            return stack.getChildren()
                    .map(child -> child.getElement().getTextRecursively())
                    .collect(Collectors.joining("|"));
        } finally {
            UI.setCurrent(null);
        }
    }
}
