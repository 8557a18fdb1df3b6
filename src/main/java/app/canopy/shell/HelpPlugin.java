package app.canopy.shell;

import java.util.List;

/** The help button and the keys that belong to no feature. */
@org.springframework.stereotype.Component
class HelpPlugin implements Plugin {
    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(
                MainLayout.HEADER.at(30, HelpMenu::new),
                HelpMenu.ITEMS.at(
                        10, () -> menu -> menu.item("shortcuts.title", () -> Shortcuts.showSheet(menu.getTarget()))));
    }

    @Override
    public void setUpFrame(MainLayout frame) {

        Shortcuts.on(frame, "sheet", () -> Shortcuts.showSheet(frame));
    }
}
