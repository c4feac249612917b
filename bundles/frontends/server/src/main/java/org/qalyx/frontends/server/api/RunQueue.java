package org.qalyx.frontends.server.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The runs that have not ended, oldest first. */
final class RunQueue {
    private final Map<String, Job> jobs = new HashMap<>();
    private final TreeMap<String, Job> ready = new TreeMap<>();
    private boolean closed;

    /** Keeps a place for a run while it is being stored. */
    synchronized void reserve(Job job, long mostQueued) {
        if (closed) {
            throw Refusal.stopping();
        }
        if (count(RunStatus.QUEUED) >= mostQueued) {
            throw new Refusal(Refusal.BUSY, "The queue is full, at " + mostQueued + " runs. Try again shortly.");
        }
        jobs.put(job.id, job);
    }

    synchronized void add(Job job) {
        if (!job.state().status().hasEnded()) {
            jobs.put(job.id, job);
            ready.put(job.id, job);
            notifyAll();
        }
    }

    /** Waits for the next run; there is none once the queue is closed. */
    synchronized Optional<Job> take() {
        try {
            while (ready.isEmpty() && !closed) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
        return closed ? Optional.empty() : Optional.of(ready.pollFirstEntry().getValue());
    }

    synchronized void remove(Job job) {
        jobs.remove(job.id);
        ready.remove(job.id);
    }

    synchronized Optional<Job> find(String id) {
        return Optional.ofNullable(jobs.get(id));
    }

    synchronized long count(RunStatus status) {
        return jobs.values().stream()
                .filter(job -> job.state().status() == status)
                .count();
    }

    /** Hands out no more runs, and returns those that are left. */
    synchronized List<Job> close() {
        closed = true;
        notifyAll();
        return List.copyOf(jobs.values());
    }
}
