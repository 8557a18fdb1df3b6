package app.canopy.admin.move;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Optional;

/** The sum of the SHA-256 of each row of a table. A sum needs no order, in which the two databases would disagree. */
final class TableDigest {
    private final MessageDigest hash;
    private BigInteger sum = BigInteger.ZERO;
    private long rows;

    TableDigest() {
        try {
            hash = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    void add(List<Optional<byte[]>> row) {
        for (Optional<byte[]> value : row) {
            int length = value.map(bytes -> bytes.length).orElse(-1);
            hash.update(ByteBuffer.allocate(Integer.BYTES).putInt(length).array());
            value.ifPresent(hash::update);
        }
        sum = sum.add(new BigInteger(1, hash.digest()));
        rows++;
    }

    long rows() {
        return rows;
    }

    boolean matches(TableDigest other) {
        return rows == other.rows && sum.equals(other.sum);
    }
}
