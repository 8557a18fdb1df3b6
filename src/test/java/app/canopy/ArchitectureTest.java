package app.canopy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Accounts;
import app.canopy.account.password.FailedAttempts;
import app.canopy.account.password.OneTimeTokens;
import app.canopy.account.signin.SignIns;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.db.Database;
import app.canopy.schema.Tables;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import com.vaadin.flow.router.Route;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses APP = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("app.canopy");
    private static final String[] PAGES = {"app.canopy..ui..", "app.canopy.shell..", "app.canopy.security.."};

    @Test
    void theLibraryNeedsOnlyTheJdkVaadinAndJspecify() {
        classes()
                .that()
                .resideInAPackage("app.canopy.context..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("app.canopy.context..", "java..", "com.vaadin.flow..", "org.jspecify..")
                .check(APP);
    }

    @Test
    void servicesAndStorageKnowNothingOfViews() {
        noClasses()
                .that()
                .resideOutsideOfPackages(PAGES)
                .and()
                .resideOutsideOfPackage("app.canopy.context..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("com.vaadin..", "app.canopy.context..", "app.canopy..ui..", "app.canopy.shell..")
                .check(APP);
    }

    @Test
    void viewsAndEndpointsReachTheDatabaseOnlyThroughServices() {
        noClasses()
                .that()
                .resideInAnyPackage("app.canopy..ui..", "app.canopy.shell..", "app.canopy..api..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.jooq", "org.jooq.impl", "java.sql", "app.canopy.schema..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Database.class)
                .check(APP);
    }

    @Test
    void packagesDoNotDependOnEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .assignedFrom(new Packages())
                .should()
                .beFreeOfCycles()
                .check(APP);
    }

    /** Each writer takes a unit of work and notes what it writes there; staged tasks are noted when they are published. */
    @Test
    void onlyTheWritersOfAUnitOfWorkChangeListsAndTasks() {
        var tables = Set.of("TASK", "TASK_TAG", "TASK_LIST", "LIST_MEMBER");
        var writes = Pattern.compile(
                "insertInto|update|deleteFrom|delete|mergeInto|truncate.*|batch.*|execute(Insert|Update|Delete)|store|insert");
        List<JavaClass> writers = APP.stream()
                .filter(type -> !type.getPackageName().startsWith("app.canopy.schema"))
                .filter(type -> type.getFieldAccessesFromSelf().stream()
                        .anyMatch(access -> access.getTargetOwner().isEquivalentTo(Tables.class)
                                && tables.contains(access.getName())))
                .filter(type -> type.getMethodCallsFromSelf().stream()
                        .anyMatch(call ->
                                call.getTargetOwner().getPackageName().matches("org\\.jooq.*|app\\.canopy\\.schema.*")
                                        && writes.matcher(call.getName()).matches()))
                .toList();

        assertThat(writers)
                .extracting(JavaClass::getSimpleName)
                .containsExactlyInAnyOrder(
                        "UnitOfWork", "ListWriter", "MemberWriter", "TaskWriter", "BulkWriter", "StagedTasks");
        assertThat(writers)
                .filteredOn(type -> type.getSimpleName().endsWith("Writer"))
                .allSatisfy(writer -> assertThat(writer.getConstructors())
                        .allMatch(constructor ->
                                constructor.getRawParameterTypes().getFirst().isEquivalentTo(UnitOfWork.class)));
    }

    @Test
    void featuresDoNotDependOnEachOtherInACircleEvenThroughTheirViews() {
        SlicesRuleDefinition.slices()
                .matching("app.canopy.(*)..")
                .should()
                .beFreeOfCycles()
                .check(APP);
    }

    @Test
    void noPackageHasMoreThan25Files() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".java"))
                            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .isNotEmpty()
                    .allSatisfy((folder, count) -> assertThat(count)
                            .as("files in %s; split it by job", folder)
                            .isLessThanOrEqualTo(25));
        }
    }

    @Test
    void theLogKnowsNoFeature() {
        knowsOnly("change", "platform", "schema");
    }

    @Test
    void thePlatformKnowsNoFeature() {
        knowsOnly("platform", "schema");
    }

    @Test
    void theWidgetsKnowNoFeature() {
        knowsOnly("ui", "platform", "context");
    }

    @Test
    void theShellKnowsNoFeature() {
        knowsOnly("shell", "ui", "platform", "context");
    }

    @Test
    void whatEndpointsShareKnowsNoFeature() {
        knowsOnly("api", "platform", "schema");
    }

    @Test
    void otherFeaturesReachAccountsOnlyThroughTheirServices() {
        classes()
                .that()
                .belongToAnyOf(Accounts.class, SignIns.class, OneTimeTokens.class, FailedAttempts.class)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(
                        "app.canopy.account",
                        "app.canopy.account.management",
                        "app.canopy.account.password",
                        "app.canopy.account.signin")
                .check(APP);
    }

    @Test
    void aViewTakesNothingThroughItsConstructor() {
        assertThat(APP.stream().filter(type -> type.isAnnotatedWith(Route.class)))
                .isNotEmpty()
                .allSatisfy(view -> assertThat(view.getConstructors())
                        .allMatch(constructor -> constructor.getParameters().isEmpty()));
    }

    @Test
    void nothingMakesTheBuildNeedNode() {
        noClasses()
                .should()
                .beAnnotatedWith(JsModule.class)
                .orShould()
                .beAnnotatedWith(CssImport.class)
                .orShould()
                .beAnnotatedWith(NpmPackage.class)
                .check(APP);
    }

    private static void knowsOnly(String floor, String... below) {
        String[] allowed = Stream.concat(Stream.of(floor), Stream.of(below))
                .map(name -> "app.canopy." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("app.canopy..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(allowed)))
                .check(APP);
    }

    /** Each package by itself, except that the library is one unit, and so is the schema that jOOQ generates. */
    private static final class Packages implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName();
            return name.startsWith("app.canopy")
                    ? SliceIdentifier.of(name.replaceFirst("^(app\\.canopy\\.(context|schema))\\..*", "$1"))
                    : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }
}
