package wetfront.cases.sweep;

/** Whoever waits for a sweep. Any thread may call it. */
interface Monitor {
    /** Starts a stage that deals with so many things, and ends the one before. */
    void begin(String stage, int count);

    /** Says how many more of them are done. */
    void advance(int count);

    void say(String message);

    boolean stopRequested();
}
