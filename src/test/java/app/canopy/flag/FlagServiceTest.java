package app.canopy.flag;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.flag.FlagRule.Audience;
import app.canopy.list.Colour;
import app.canopy.task.Edit;
import app.canopy.testing.OnBothDatabases;
import java.util.Currency;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlagServiceTest extends OnBothDatabases {
    @Test
    void shoppingAndExamplesAreOnUntilAnAdminSaysOtherwise() {
        assertThat(services.flags().own(ada).enabled()).containsOnlyKeys(Flag.SHOPPING_LISTS, Flag.EXAMPLES);

        services.flags().set(ada, FlagRule.of(Flag.EXAMPLES, Audience.NOBODY));

        assertThat(services.flags().own(ada).isEnabled(Flag.EXAMPLES)).isFalse();
    }

    @Test
    void aFlagCanBeOnForRolesOrForNamedUsersWithAVariant() {
        UUID bob = backend.user("Bob");

        services.flags()
                .set(ada, new FlagRule(Flag.ROW_STYLE, Audience.ROLES, Set.of(Role.ADMIN), Set.of(), 0, "roomy"));
        assertThat(services.flags().own(ada).variant(Flag.ROW_STYLE)).contains("roomy");
        assertThat(services.flags().own(bob).variant(Flag.ROW_STYLE)).isEmpty();

        services.flags()
                .set(
                        ada,
                        new FlagRule(Flag.ROW_STYLE, Audience.USERS, Set.of(Role.ADMIN), Set.of("BOB"), 0, "compact"));
        assertThat(services.flags().own(ada).variant(Flag.ROW_STYLE)).isEmpty();
        assertThat(services.flags().own(bob).variant(Flag.ROW_STYLE)).contains("compact");
    }

    @Test
    void aPercentageTakesThatShareOfUsersAndAlwaysTheSameOnes() {
        assertThat(IntStream.range(0, 10_000)
                        .filter(n -> FlagRule.bucketOf(Flag.EXAMPLES, new UUID(0, n)) < 30)
                        .count())
                .isBetween(2_800L, 3_200L);

        int bucket = FlagRule.bucketOf(Flag.EXAMPLES, ada);
        services.flags().set(ada, share(bucket));
        assertThat(services.flags().own(ada).isEnabled(Flag.EXAMPLES)).isFalse();
        services.flags().set(ada, share(bucket + 1));
        assertThat(services.flags().own(ada).isEnabled(Flag.EXAMPLES)).isTrue();
    }

    @Test
    void theServicesRefuseShoppingWhileItIsOffAndKeepWhatWasThere() {
        Optional<Currency> euro = Optional.of(Currency.getInstance("EUR"));
        UUID list = services.lists().create(ada, "Food", Colour.RED, euro).id();
        UUID milk = backend.add(ada, list, "Milk", "Milk").getFirst().id();

        services.flags().set(ada, FlagRule.of(Flag.SHOPPING_LISTS, Audience.NOBODY));

        assertRefused("flag.isOff", () -> services.lists().create(ada, "More", Colour.RED, euro));
        assertRefused("flag.isOff", () -> services.tasks().edit(ada, milk, new Edit.AddQuantity(1)));
        assertRefused(
                "flag.isOff",
                () -> services.tasks().edit(ada, milk, new Edit.SetPrice(Optional.empty(), Optional.of(1L))));
        assertThat(backend.add(ada, list, "Milk").getFirst().id()).isNotEqualTo(milk);
        assertThat(services.finder().details(ada, milk).orElseThrow().task().quantity())
                .isEqualTo(2);
    }

    @Test
    void aBadRuleIsRefused() {
        assertRefused("flagPercentage.range", () -> services.flags().set(ada, share(101)));
        assertRefused(
                "flagUsers.unknown",
                () -> services.flags()
                        .set(ada, new FlagRule(Flag.EXAMPLES, Audience.USERS, Set.of(), Set.of("nobody"), 0, "on")));
        assertRefused(
                "flag.noSuchVariant",
                () -> services.flags()
                        .set(ada, new FlagRule(Flag.ROW_STYLE, Audience.EVERYONE, Set.of(), Set.of(), 0, "huge")));
    }

    private static FlagRule share(int percentage) {
        return new FlagRule(Flag.EXAMPLES, Audience.PERCENTAGE, Set.of(), Set.of(), percentage, "on");
    }
}
