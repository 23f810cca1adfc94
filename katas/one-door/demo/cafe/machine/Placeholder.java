package cafe.machine;

/** Lets the demo import this package before the learner has made it. */
class Placeholder {
}
