// Lets the demo import this package before the learner has made it.
package cafe.machine;
