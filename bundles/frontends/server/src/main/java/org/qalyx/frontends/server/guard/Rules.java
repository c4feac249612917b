package org.qalyx.frontends.server.guard;

import java.util.Set;

/**
 * What the operator allows, as it stands now.
 *
 * @param hosts names that the service may be called by, in lower case and without a port
 * @param origins further pages that may call it, such as {@code https://models.example.org} before a proxy
 */
public record Rules(Set<String> hosts, Set<String> origins, int requestBytes) {}
