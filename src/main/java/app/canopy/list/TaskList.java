package app.canopy.list;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.feed.Topic;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;

/**
 * A list as one of its members sees it.
 *
 * @param name empty for an Inbox
 * @param currency present for a shopping list
 */
public record TaskList(
        UUID id,
        Optional<String> name,
        Colour colour,
        Optional<Currency> currency,
        boolean archived,
        Membership membership) {

    /** What is published to each member when one of their lists, or a task in it, changes. */
    public static Topic topicOf(UUID member) {
        return Topic.of("lists", member);
    }

    /** A list that is about to be made, as its owner will see it. */
    public static TaskList newList(String typedName, Colour colour, Optional<Currency> currency, boolean archived) {
        String name = checkedName(typedName);
        if (currency.filter(chosen -> chosen.getDefaultFractionDigits() < 0).isPresent()) {
            throw Refusal.invalid("currency.missing");
        }
        return new TaskList(UUID.randomUUID(), Optional.of(name), colour, currency, archived, Membership.OWNER);
    }

    static String checkedName(String typed) {
        String name = TypedText.line(typed);
        if (name.isEmpty()) {
            throw Refusal.invalid("listName.empty");
        }
        if (TypedText.length(name) > ListService.MAX_NAME_LENGTH) {
            throw Refusal.invalid("listName.tooLong", ListService.MAX_NAME_LENGTH);
        }
        return name;
    }

    public boolean isInbox() {
        return name.isEmpty();
    }

    public boolean isShopping() {
        return currency.isPresent();
    }

    public boolean canEdit() {
        return membership != Membership.VIEWER && !archived;
    }

    public boolean canManage() {
        return membership == Membership.OWNER && !isInbox();
    }

    public Message title() {
        return name.map(typed -> Message.of("asTyped", typed)).orElse(Message.of("inbox"));
    }
}
