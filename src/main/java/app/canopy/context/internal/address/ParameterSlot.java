package app.canopy.context.internal.address;

import app.canopy.context.internal.provider.DerivedSlot;
import app.canopy.context.internal.tree.Scope;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.function.UnaryOperator;

/** One parameter of the tab's address. A write changes the address, and the value follows that. */
public final class ParameterSlot<T> extends DerivedSlot<T> {

    private final ParameterFormat<T> parameter;
    private boolean addsStep = true;

    public ParameterSlot(ParameterFormat<T> parameter, Component host) {
        super(parameter.context(), host, List.of(Address.KEY), in -> parameter.readFrom(in.get(Address.KEY)));
        this.parameter = parameter;
    }

    public void replaceHistory() {
        addsStep = false;
    }

    @Override
    public boolean isWritable() {
        return true;
    }

    @Override
    public void write(UnaryOperator<T> change) {
        UI ui = Tree.ui(host);
        if (ui == null || ui.getSession() == null || !Tree.isLive(host)) {
            throw new IllegalStateException("Cannot write " + context + ", because its provider on "
                    + Tree.describe(host) + " is not attached and so has no address. Write in a listener.");
        }
        var address = (Address) Scope.on(ui).defaultSlot(Address.KEY);
        address.change(
                context,
                place -> {
                    T before = parameter.readFrom(place);
                    T after = change.apply(before);
                    return context.same(before, after) ? place : parameter.writeTo(place, after, ui);
                },
                addsStep);
    }

    @Override
    public String kind() {
        return "address";
    }
}
