package org.qalyx.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** What a second thread does while Felix starts: it reads the jars of the methods, then readies parts of the JDK. */
final class Meanwhile {
    private final FutureTask<List<MethodJar>> methods;

    Meanwhile(Callable<List<MethodJar>> reading) {
        methods = new FutureTask<>(reading);
        Thread thread = new Thread(this::work, "qalyx-launch");
        thread.setDaemon(true);
        thread.start();
    }

    List<MethodJar> methods() throws LaunchException {
        try {
            return methods.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw LaunchException.environment("Stopped.");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    private void work() {
        methods.run();
        if (Runtime.getRuntime().availableProcessors() > 1) {
            warmUp();
        }
    }

    /** These are slow at their first use, which Felix and the shell are about to make. */
    private static void warmUp() {
        try {
            SAXParserFactory.newInstance()
                    .newSAXParser()
                    .parse(new InputSource(new StringReader("<a b='c'/>")), new DefaultHandler());
            var unusedZone = ZoneId.systemDefault().getRules();
            LoadedHashes.sha256().digest();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            // Whoever needs the part will meet the fault, and report it.
        }
    }
}
