package org.wavewright.studies;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavewright.model.problem.DesignException;

/**
 * One of several equal shares of a study's points. The points are dealt in turn, so that the shares cost about the same.
 *
 * @param number from 1
 */
public record Shard(int number, int count) {
    /** All points. */
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,7})\\s*/\\s*(\\d{1,7})\\s*");

    public Shard {
        if (number < 1 || number > count) {
            throw DesignException.of(
                    "there is no shard " + number + "/" + count + "; shards are numbered from 1 to their count");
        }
    }

    /** Reads K/N. */
    public static Shard parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            throw DesignException.of("the shard '" + text + "' should be K/N, such as 2/8");
        }
        return new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2)));
    }

    /** How many of that many points are in this share. */
    int share(int points) {
        return (points - number + count) / count;
    }
}
