title: Tell the card to pay
language: java
level: 2
topics: [design, accessors]
hints:
  - >-
    Count how often `Bus.board` mentions `card`, and how often it uses anything
    of its own. In which class does that code want to live?
  - >-
    `Bus` has the sums right. Move them into `pay`, use the fields in place of
    the getters and setters, and add the check on the fare. The cap moves too.
  - |-
    After checking the fare, `pay` goes on:

    ```java
    int charge = Math.min(fare, DAILY_CAP - spentToday);
    if (credit < charge) {
        return false;
    }
    credit -= charge;
    spentToday += charge;
    return true;
    ```

    Each `board` is then just `return card.pay(FARE);`.
rules:
  transit.TravelCard:
    access: public
    constructors: { "(int)": public }
    methods:
      pay(int): public
      startNewDay(): public
      statement(): public
  transit.Bus:
    access: public
    constructors: { "()": public }
    methods:
      board(TravelCard): public
  transit.Ferry:
    access: public
    constructors: { "()": public }
    methods:
      board(TravelCard): public
