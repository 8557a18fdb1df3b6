package app.canopy.task;

import app.canopy.platform.jobs.Chore;
import org.springframework.stereotype.Service;

@Service
class TrashEmptier implements Chore {
    private final Trash trash;

    TrashEmptier(Trash trash) {
        this.trash = trash;
    }

    @Override
    public void run() {
        trash.purge();
    }
}
