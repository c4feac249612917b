package org.qalyx.spark.executor;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The address of a master: threads of this process, or the hosts of a standalone cluster. */
record Master(List<InetSocketAddress> hosts) {
    private static final Pattern LOCAL = Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})])?");
    private static final Pattern HOST = Pattern.compile("([A-Za-z0-9.-]+|\\[[\\p{XDigit}:]+]):([1-9]\\d{0,4})");
    private static final String SCHEME = "spark://";
    private static final int CONNECT_MILLIS = 5000;

    /** Returns nothing for text of any other form. */
    static Optional<Master> parse(String url) {
        if (LOCAL.matcher(url).matches()) {
            return Optional.of(new Master(List.of()));
        }
        if (!url.startsWith(SCHEME)) {
            return Optional.empty();
        }
        List<InetSocketAddress> hosts = new ArrayList<>();
        for (String part : url.substring(SCHEME.length()).split(",", -1)) {
            Matcher host = HOST.matcher(part);
            if (!host.matches() || Integer.parseInt(host.group(2)) > 65535) {
                return Optional.empty();
            }
            hosts.add(new InetSocketAddress(host.group(1), Integer.parseInt(host.group(2))));
        }
        return Optional.of(new Master(hosts));
    }

    boolean isLoopback() {
        return hosts.stream()
                .allMatch(host -> !host.isUnresolved() && host.getAddress().isLoopbackAddress());
    }

    /** Spark itself takes a minute to give up on a master that is not there. */
    boolean answers() {
        return hosts.isEmpty() || hosts.stream().anyMatch(Master::answers);
    }

    private static boolean answers(InetSocketAddress host) {
        try (Socket socket = new Socket()) {
            socket.connect(host, CONNECT_MILLIS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
