package app.canopy;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.Database;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import com.vaadin.flow.component.dependency.CssImport;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dependency.NpmPackage;
import com.vaadin.flow.router.Route;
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
    void featuresDoNotDependOnEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("app.canopy.(*)")
                .should()
                .beFreeOfCycles()
                .check(APP.that(JavaClass.Predicates.resideOutsideOfPackages(PAGES)));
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
}
