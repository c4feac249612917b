package org.qalyx.spark;

import java.io.Serializable;

/** What is broadcast. For a bare array Spark would choose Kryo, which needs packages of the JDK opened. */
record Job(byte[] bytes) implements Serializable {}
