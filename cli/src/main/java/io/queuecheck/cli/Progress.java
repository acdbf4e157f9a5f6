package io.queuecheck.cli;

import io.queuecheck.analytic.internal.SolverProgress;
import java.util.Timer;
import java.util.TimerTask;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * A bar of finished tasks, with the stage of any long solution. It shows on a terminal only, and only once a run has
 * taken a moment.
 */
final class Progress implements AutoCloseable {
    private static final long DELAY_MILLIS = 700;
    private static final long REFRESH_MILLIS = 200;
    private static final int WIDTH = 78;

    private final Terminal terminal;
    private final String task;
    private final long total;
    private final Timer timer = new Timer("progress", true);
    private @Nullable ProgressBar bar;
    private long done;
    private boolean closed;

    Progress(Terminal terminal, String task, long total) {
        this.task = task;
        this.terminal = terminal;
        this.total = total;
        if (terminal.isInteractive()) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            show();
                        }
                    },
                    DELAY_MILLIS,
                    REFRESH_MILLIS);
        }
    }

    private synchronized void show() {
        if (!closed && bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis((int) REFRESH_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(line -> draw("\r" + line), WIDTH))
                    .build()
                    .stepTo(done);
        }
        if (bar != null) {
            bar.setExtraMessage(SolverProgress.oldest());
        }
    }

    private void draw(String text) {
        terminal.err().print(text);
        terminal.err().flush();
    }

    synchronized void step() {
        done++;
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (bar != null) {
            bar.close();
            draw("\r\033[K");
        }
    }
}
