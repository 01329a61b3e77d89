package dev.namo.io.file;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;

/** Finds the word that was meant. */
public final class Spelling {
    private static final int LETTERS_COMPARED = 40;

    private Spelling() {}

    public static String nearest(String word, Collection<String> known) {
        return Collections.min(known, Comparator.comparingInt(candidate -> distance(word, candidate)));
    }

    /** Whether a word is not the known one, but so near that it was likely meant to be. */
    public static boolean isSlipFor(String word, String known) {
        return !word.equals(known) && distance(word, known) <= (known.length() > 6 ? 2 : 1);
    }

    /** The letters to add, drop, change or swap with a neighbour, whatever their case. */
    private static int distance(String word, String known) {
        String a = word.substring(0, Math.min(word.length(), LETTERS_COMPARED)).toLowerCase(Locale.ROOT);
        String b = known.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
