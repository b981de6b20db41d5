<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fa" sourcelanguage="en">
 <context>
  <name>pahneh</name>
  <message>
   <source>({unit})²</source>
   <translation>({unit})²</translation>
  </message>
  <message>
   <source>0 gives a Gaussian field.</source>
   <translation>مقدار ۰ میدان گاوسی می‌دهد.</translation>
  </message>
  <message>
   <source>0 gives the mean squared error by formula. For a parametric bootstrap, use 200 or more.</source>
   <translation>مقدار ۰ میانگین توان دوم خطا را با فرمول می‌دهد. برای بوت‌استرپ پارامتری ۲۰۰ یا بیشتر بدهید.</translation>
  </message>
  <message>
   <source>1 for yes and 0 for no.</source>
   <translation>۱ برای بله و ۰ برای خیر.</translation>
  </message>
  <message>
   <source>1 gives proportions, and 100 percentages.</source>
   <translation>با ۱ نسبت به دست می‌آید و با ۱۰۰ درصد.</translation>
  </message>
  <message>
   <source>5% to 95%</source>
   <translation>۵٪ تا ۹۵٪</translation>
  </message>
  <message>
   <source>95% confidence interval</source>
   <translation>بازهٔ اطمینان ۹۵٪</translation>
  </message>
  <message>
   <source>95% credible interval</source>
   <translation>بازهٔ باورمندی ۹۵٪</translation>
  </message>
  <message>
   <source>A blank too</source>
   <translation>خانهٔ خالی هم</translation>
  </message>
  <message>
   <source>A border (rook)</source>
   <translation>مرز مشترک (رخ)</translation>
  </message>
  <message>
   <source>A border or a corner (queen)</source>
   <translation>مرز یا گوشهٔ مشترک (وزیر)</translation>
  </message>
  <message>
   <source>A cluster was picked for being extreme, so its relative risk overstates the true one.</source>
   <translation>هر خوشه به سبب نامعمول بودنش برگزیده شده است، پس خطر نسبی آن بیش از مقدار واقعی است.</translation>
  </message>
  <message>
   <source>A cluster's edge is uncertain. Places just inside it may be ordinary, and places just outside may share its risk. The scan does not say what the cause is.</source>
   <translation>مرز خوشه قطعی نیست. ممکن است مکان‌های درون مرز عادی باشند و مکان‌های بیرون آن همان خطر را داشته باشند. پویش دربارهٔ علت چیزی نمی‌گوید.</translation>
  </message>
  <message>
   <source>A code or a name that each area has alone.</source>
   <translation>کد یا نامی که برای هر ناحیه یکتاست.</translation>
  </message>
  <message>
   <source>A contour interval of {interval} gives more than {most} levels between {low} and {high}. Raise “Contour interval”.</source>
   <translation>فاصلهٔ منحنی‌های {interval} میان {low} و {high} بیش از {most} تراز می‌دهد. «فاصلهٔ منحنی‌های تراز» را افزایش دهید.</translation>
  </message>
  <message>
   <source>A dash or a blank too</source>
   <translation>خط تیره و خانهٔ خالی هم</translation>
  </message>
  <message>
   <source>A dash too</source>
   <translation>خط تیره هم</translation>
  </message>
  <message>
   <source>A field of the areas that serves for every period, if the table has no population.</source>
   <translation>فیلدی از ناحیه‌ها که برای همهٔ دوره‌ها به کار می‌رود، اگر جدول جمعیت نداشته باشد.</translation>
  </message>
  <message>
   <source>A field of the areas, in place of cases by stratum.</source>
   <translation>فیلدی از ناحیه‌ها، به‌جای موارد هر طبقه.</translation>
  </message>
  <message>
   <source>A field over distance</source>
   <translation>میدانی بر پایهٔ فاصله</translation>
  </message>
  <message>
   <source>A field over distance needs the location of every area. Filter out those that have no geometry, or choose other effects.</source>
   <translation>میدان بر پایهٔ فاصله به موقعیت همهٔ ناحیه‌ها نیاز دارد. ناحیه‌های بدون هندسه را با پالایه کنار بگذارید، یا اثرهای دیگری برگزینید.</translation>
  </message>
  <message>
   <source>A graph needs a square sparse matrix. Use Graph.of_pairs.</source>
   <translation>گراف به ماتریس تُنُک مربعی نیاز دارد. از Graph.of_pairs استفاده کنید.</translation>
  </message>
  <message>
   <source>A layer, or a spreadsheet as it was published.</source>
   <translation>یک لایه، یا صفحه‌گسترده به همان شکلی که منتشر شده است.</translation>
  </message>
  <message>
   <source>A local change in population or in reporting can make a cluster too.</source>
   <translation>تغییر محلی در جمعیت یا در گزارش‌دهی نیز می‌تواند خوشه پدید آورد.</translation>
  </message>
  <message>
   <source>A lower AIC is better, and a difference under 2 means little.</source>
   <translation>معیار آکائیکهٔ کمتر بهتر است، و اختلاف کمتر از ۲ معنای چندانی ندارد.</translation>
  </message>
  <message>
   <source>A measured value. Leave it empty to use cases and population instead.</source>
   <translation>مقداری اندازه‌گیری‌شده. برای استفاده از موارد و جمعیت، آن را خالی بگذارید.</translation>
  </message>
  <message>
   <source>A measurement. For a rate, give its cases and population instead.</source>
   <translation>یک اندازه‌گیری. برای میزان، به‌جای آن موارد و جمعیت را بدهید.</translation>
  </message>
  <message>
   <source>A number that is the same in all of an area's rows</source>
   <translation>عددی که در همهٔ سطرهای یک ناحیه یکسان است</translation>
  </message>
  <message>
   <source>A number, or 0 and 1 for a proportion.</source>
   <translation>یک عدد، یا ۰ و ۱ برای نسبت.</translation>
  </message>
  <message>
   <source>A p-value below 0.05 suggests that the covariate's effect changes with time, so that its hazard ratio is only an average.</source>
   <translation>پی‌مقدار کمتر از ۰/۰۵ نشان می‌دهد که اثر متغیر کمکی با زمان تغییر می‌کند، پس نسبت مخاطرهٔ آن فقط یک میانگین است.</translation>
  </message>
  <message>
   <source>A page holds {most} maps, so it shows one period in {step}. Filter the layer to choose others.</source>
   <translation>هر صفحه {most} نقشه جا دارد، پس از هر {step} دوره یکی نشان داده می‌شود. برای برگزیدن دوره‌های دیگر، لایه را پالایش کنید.</translation>
  </message>
  <message>
   <source>A page of periods can show uncertainty only as hatching, from a layer of the same periods.</source>
   <translation>صفحهٔ دوره‌ها عدم قطعیت را تنها با هاشور و از لایه‌ای با همان دوره‌ها نشان می‌دهد.</translation>
  </message>
  <message>
   <source>A pair counts for a direction if it lies within this many degrees of it.</source>
   <translation>هر زوج وقتی در یک جهت شمرده می‌شود که حداکثر این شمار درجه با آن اختلاف داشته باشد.</translation>
  </message>
  <message>
   <source>A population layer needs an input of polygons. Leave it empty.</source>
   <translation>لایهٔ جمعیت به ورودی چندضلعی نیاز دارد. آن را خالی بگذارید.</translation>
  </message>
  <message>
   <source>A prior needs both its shape and its scale. Give both, or neither.</source>
   <translation>هر پیشین هم به پارامتر شکل و هم به پارامتر مقیاس نیاز دارد. هر دو را بدهید، یا هیچ‌یک را.</translation>
  </message>
  <message>
   <source>A published yearly rate, on the scale of “Rate per”, where cases are not known.</source>
   <translation>میزان سالانهٔ منتشرشده، در مقیاس «مبنای میزان»، برای وقتی که شمار موارد معلوم نیست.</translation>
  </message>
  <message>
   <source>A rise or a season that all places share is then no cluster.</source>
   <translation>در این صورت افزایش یا فصلی که در همهٔ مکان‌ها مشترک است خوشه به شمار نمی‌آید.</translation>
  </message>
  <message>
   <source>A row finds its area by a key, or by its point. Areas and periods with no case get a zero, and ages in years are grouped. Every row is either counted or listed as unmatched, with the reason.</source>
   <translation>ناحیهٔ هر سطر از روی کلید یا نقطهٔ آن پیدا می‌شود. ناحیه‌ها و دوره‌های بدون مورد صفر می‌گیرند و سن (به سال) گروه‌بندی می‌شود. هر سطر یا شمرده می‌شود یا با ذکر علت در فهرست شمرده‌نشده‌ها می‌آید.</translation>
  </message>
  <message>
   <source>A second key is needed both for the areas and in the table, or for neither.</source>
   <translation>کلید دوم باید هم برای ناحیه‌ها و هم در جدول داده شود، یا برای هیچ‌یک.</translation>
  </message>
  <message>
   <source>A simulated field needs a location for {rows}.</source>
   <translation>شبیه‌سازی میدان به موقعیت {rows} نیاز دارد.</translation>
  </message>
  <message>
   <source>A spatial GLMM needs from {fewest} to {most} distinct places, but there are {count}. For more, pool near places or use Poisson kriging.</source>
   <translation>مدل آمیختهٔ فضایی به {fewest} تا {most} مکان متمایز نیاز دارد، اما {count} مکان هست. برای بیش از این، مکان‌های نزدیک را ادغام کنید یا کریگیدن پواسنی را به کار ببرید.</translation>
  </message>
  <message>
   <source>A spatial field needs at least 3 distinct places, but there are {count}. Choose another frailty.</source>
   <translation>میدان فضایی دست‌کم به ۳ مکان متمایز نیاز دارد، اما {count} مکان هست. شکنندگی دیگری برگزینید.</translation>
  </message>
  <message>
   <source>A spatial generalised linear mixed model (Diggle, Tawn and Moyeed 1998) was fitted at {count} sites. Its field had the {model} covariance, with a practical range of {distance} {unit}.</source>
   <translation>یک مدل آمیختهٔ خطی تعمیم‌یافتهٔ فضایی (دیگل، تاون و موید، ۱۹۹۸) در {count} موقعیت برازش داده شد. کوواریانس میدان آن {model} بود، با دامنهٔ عملی {distance} {unit}.</translation>
  </message>
  <message>
   <source>A standard population needs an age and a weight for every group.</source>
   <translation>جمعیت استاندارد برای هر گروه به یک سن و یک وزن نیاز دارد.</translation>
  </message>
  <message>
   <source>A target polygon can draw on at most {most} areas, and {rows} would need more. Split it into smaller ones.</source>
   <translation>هر چندضلعی هدف حداکثر از {most} ناحیه بهره می‌گیرد، و {rows} به بیش از این نیاز دارد. آن را به چندضلعی‌های کوچک‌تر بخش کنید.</translation>
  </message>
  <message>
   <source>A variance or exceedance layer, for a second map.</source>
   <translation>لایهٔ واریانس یا احتمال فزونی، برای نقشهٔ دوم.</translation>
  </message>
  <message>
   <source>A variogram needs at least {needed} distinct places with data, but there are {count}. Add places, or fix the model, nugget, partial sill and range.</source>
   <translation>تغییرنگار دست‌کم به {needed} مکان متمایزِ دارای داده نیاز دارد، اما {count} مکان هست. مکان بیفزایید، یا مدل، اثر قطعه‌ای، ازارهٔ جزئی و دامنه را ثابت کنید.</translation>
  </message>
  <message>
   <source>A year, on the scale of “Rate per”.</source>
   <translation>سالانه، در مقیاس «مبنای میزان».</translation>
  </message>
  <message>
   <source>AIC</source>
   <translation>معیار آکائیکه (AIC)</translation>
  </message>
  <message>
   <source>About 95% of the dots should lie between the dashed lines.</source>
   <translation>حدود ۹۵٪ نقطه‌ها باید میان دو خط‌چین باشند.</translation>
  </message>
  <message>
   <source>Above 0 and at most 1. A value is held fixed.</source>
   <translation>بیشتر از ۰ و حداکثر ۱. مقدار داده‌شده ثابت می‌ماند.</translation>
  </message>
  <message>
   <source>Across the columns</source>
   <translation>در عرض ستون‌ها</translation>
  </message>
  <message>
   <source>Add it up</source>
   <translation>جمع شود</translation>
  </message>
  <message>
   <source>Add up rows that have the same key</source>
   <translation>سطرهای هم‌کلید با هم جمع شوند</translation>
  </message>
  <message>
   <source>Adds copies of the plugin's sample layers to the project.</source>
   <translation>رونوشت لایه‌های نمونهٔ افزونه را به پروژه می‌افزاید.</translation>
  </message>
  <message>
   <source>Adjust for the overall trend</source>
   <translation>تعدیل برای روند کلی</translation>
  </message>
  <message>
   <source>Adjusted: as if each group had the covariates and the places of all the patients, but kept its own strata.</source>
   <translation>تعدیل‌شده: گویی هر گروه متغیرهای کمکی و مکان‌های همهٔ بیماران را دارد، اما طبقه‌های خود را نگه داشته است.</translation>
  </message>
  <message>
   <source>Adjusted: as if each group had the covariates and the places of all the patients.</source>
   <translation>تعدیل‌شده: گویی هر گروه متغیرهای کمکی و مکان‌های همهٔ بیماران را دارد.</translation>
  </message>
  <message>
   <source>Adjusts rates for age, sex or other strata, from a table with a row for each.</source>
   <translation>میزان‌ها را از روی جدولی که برای هر طبقه یک سطر دارد، برای سن، جنس یا طبقه‌های دیگر تعدیل می‌کند.</translation>
  </message>
  <message>
   <source>Against chance</source>
   <translation>در برابر تصادف</translation>
  </message>
  <message>
   <source>Age group</source>
   <translation>گروه سنی</translation>
  </message>
  <message>
   <source>Age group of the standard</source>
   <translation>گروه سنی جمعیت استاندارد</translation>
  </message>
  <message>
   <source>Age group that others overlap</source>
   <translation>گروه سنی هم‌پوشان با گروه‌های دیگر</translation>
  </message>
  <message>
   <source>Age groups</source>
   <translation>گروه‌های سنی</translation>
  </message>
  <message>
   <source>Age in years</source>
   <translation>سن به سال</translation>
  </message>
  <message>
   <source>Agree with the overall direct estimate</source>
   <translation>هم‌خوانی با برآورد مستقیم کل</translation>
  </message>
  <message>
   <source>Align with raster</source>
   <translation>هم‌ترازی با رستر</translation>
  </message>
  <message>
   <source>All of these were taken as censored: {values}.</source>
   <translation>همهٔ این مقدارها سانسورشده به شمار آمدند: {values}.</translation>
  </message>
  <message>
   <source>All patients</source>
   <translation>همهٔ بیماران</translation>
  </message>
  <message>
   <source>All places</source>
   <translation>همهٔ مکان‌ها</translation>
  </message>
  <message>
   <source>All the areas lie at one place. Choose independent effects.</source>
   <translation>همهٔ ناحیه‌ها در یک مکان‌اند. اثرهای مستقل را برگزینید.</translation>
  </message>
  <message>
   <source>All the areas together, with the 95% credible interval.</source>
   <translation>همهٔ ناحیه‌ها با هم، همراه بازهٔ باورمندی ۹۵٪.</translation>
  </message>
  <message>
   <source>Also fit the other four, and rank them</source>
   <translation>برازش و رتبه‌بندی چهار حالت دیگر</translation>
  </message>
  <message>
   <source>Also fit the other frailties, and rank all four by AIC</source>
   <translation>شکنندگی‌های دیگر هم برازش و هر چهار مدل با معیار آکائیکه رتبه‌بندی شوند</translation>
  </message>
  <message>
   <source>An event must be 1 or 0, but one is {value}.</source>
   <translation>پیشامد باید ۱ یا ۰ باشد، اما یکی {value} است.</translation>
  </message>
  <message>
   <source>Anisotropy cannot be fitted to fewer than three directions. Give more directions, or fix the angle and the ratio.</source>
   <translation>ناهمسانگردی را نمی‌توان با کمتر از سه جهت برازش داد. جهت‌های بیشتری بدهید، یا زاویه و نسبت را ثابت کنید.</translation>
  </message>
  <message>
   <source>Another result in the same units. The same colour then means the same on both maps.</source>
   <translation>نتیجه‌ای دیگر با همین واحد. در این صورت هر رنگ در هر دو نقشه یک معنا دارد.</translation>
  </message>
  <message>
   <source>Any other encoding</source>
   <translation>کدگذاری دیگر</translation>
  </message>
  <message>
   <source>Any other value means censored. Empty expects 1 for the event and 0 for censored.</source>
   <translation>هر مقدار دیگر یعنی سانسورشده. اگر خالی باشد، ۱ پیشامد و ۰ سانسورشده است.</translation>
  </message>
  <message>
   <source>Approximate Bayes</source>
   <translation>بیز تقریبی</translation>
  </message>
  <message>
   <source>Arcsine</source>
   <translation>آرک‌سینوس</translation>
  </message>
  <message>
   <source>Area effects</source>
   <translation>اثرهای ناحیه‌ای</translation>
  </message>
  <message>
   <source>Areal model</source>
   <translation>مدل ناحیه‌ای</translation>
  </message>
  <message>
   <source>Areas</source>
   <translation>ناحیه‌ها</translation>
  </message>
  <message>
   <source>Areas depart from the shared trend</source>
   <translation>انحراف ناحیه‌ها از روند مشترک</translation>
  </message>
  <message>
   <source>Areas departed from the shared trend as follows: {kind}.</source>
   <translation>انحراف ناحیه‌ها از روند مشترک چنین بود: {kind}.</translation>
  </message>
  <message>
   <source>Areas or points</source>
   <translation>ناحیه‌ها یا نقطه‌ها</translation>
  </message>
  <message>
   <source>Areas that hold no populated point or cell: {count} ({rows}). Their people were spread evenly.</source>
   <translation>ناحیه‌هایی که هیچ نقطه یا یاختهٔ مسکونی ندارند: {count} ({rows}). جمعیت آن‌ها یکنواخت پخش شد.</translation>
  </message>
  <message>
   <source>Areas that lack a row for some stratum: {count} ({rows}). They were taken to have no people in it. If rows with no cases were dropped, restore them.</source>
   <translation>ناحیه‌هایی که برای برخی طبقه‌ها سطر ندارند: {count} ({rows}). جمعیت آن‌ها در آن طبقه صفر فرض شد. اگر سطرهای بدون مورد حذف شده‌اند، آن‌ها را برگردانید.</translation>
  </message>
  <message>
   <source>Areas with a direct estimate but no sampling variance: {count} ({rows}). They were treated as unsampled.</source>
   <translation>ناحیه‌هایی که برآورد مستقیم دارند اما واریانس نمونه‌گیری ندارند: {count} ({rows}). آن‌ها بدون نمونه به شمار آمدند.</translation>
  </message>
  <message>
   <source>Areas with a row</source>
   <translation>ناحیه‌های دارای سطر</translation>
  </message>
  <message>
   <source>Areas with a sampling variance of zero: {count} ({rows}). Their direct estimates were taken as exact, as from a census. If the zero comes from a tiny sample, that is wrong: use the smoothed variances of Direct estimates.</source>
   <translation>ناحیه‌های دارای واریانس نمونه‌گیری صفر: {count} ({rows}). برآورد مستقیم آن‌ها، مانند سرشماری، دقیق فرض شد. اگر صفر حاصل نمونه‌ای بسیار کوچک است، این فرض نادرست است: واریانس‌های هموارشدهٔ «برآوردهای مستقیم» را به کار ببرید.</translation>
  </message>
  <message>
   <source>Areas with an age group that has no people: {count} ({rows}). Their directly standardised rate counts it as zero, so is too low, and is flagged empty_age.</source>
   <translation>ناحیه‌هایی با گروه سنی بدون جمعیت: {count} ({rows}). میزان استانداردشدهٔ مستقیم آن‌ها این گروه را صفر می‌گیرد، پس کم‌برآورد است و نشان empty_age دارد.</translation>
  </message>
  <message>
   <source>Areas with more than {most} populated points or cells: {count} ({rows}). In these, neighbouring points were merged.</source>
   <translation>ناحیه‌هایی با بیش از {most} نقطه یا یاختهٔ مسکونی: {count} ({rows}). در آن‌ها نقطه‌های مجاور ادغام شدند.</translation>
  </message>
  <message>
   <source>Areas with no data: {count} ({rows}). They are no area's neighbour.</source>
   <translation>ناحیه‌های بدون داده: {count} ({rows}). این ناحیه‌ها همسایه هیچ ناحیه‌ای شمرده نمی‌شوند.</translation>
  </message>
  <message>
   <source>Areas with no neighbour keep their crude rate: {rows}.</source>
   <translation>ناحیه‌های بدون همسایه میزان خام خود را نگه می‌دارند: {rows}.</translation>
  </message>
  <message>
   <source>Areas with no neighbour that has data: {count} ({rows}). They cannot be tested, and are flagged island. To link them, give a table of neighbours.</source>
   <translation>ناحیه‌های بدون همسایه دارای داده: {count} ({rows}). آزمون آن‌ها ممکن نیست و با island نشان شده‌اند. برای پیوند دادن آن‌ها جدول همسایه‌ها را بدهید.</translation>
  </message>
  <message>
   <source>Areas with no neighbour: {count} ({rows}). They borrow only from the overall mean and the covariates. To link them, give a table of neighbours.</source>
   <translation>ناحیه‌های بدون همسایه: {count} ({rows}). آن‌ها فقط از میانگین کل و متغیرهای کمکی بهره می‌گیرند. برای پیوند دادنشان، جدول همسایگی بدهید.</translation>
  </message>
  <message>
   <source>Areas with no record: {count} ({rows}). They have no direct estimate, and are flagged no_data. The Fay-Herriot model can estimate them.</source>
   <translation>ناحیه‌های بدون رکورد: {count} ({rows}). آن‌ها برآورد مستقیم ندارند و نشان no_data گرفته‌اند. مدل فی-هریوت می‌تواند آن‌ها را برآورد کند.</translation>
  </message>
  <message>
   <source>Areas with no row</source>
   <translation>ناحیه‌های بدون سطر</translation>
  </message>
  <message>
   <source>Areas with no row in the table of cases: {count} ({rows}). They were taken to have no cases.</source>
   <translation>ناحیه‌هایی که در جدول موارد سطری ندارند: {count} ({rows}). آن‌ها بدون مورد به شمار آمدند.</translation>
  </message>
  <message>
   <source>Areas with no row: {count}, with keys such as {keys}.</source>
   <translation>ناحیه‌های بدون سطر: {count}، با کلیدهایی مانند {keys}.</translation>
  </message>
  <message>
   <source>Areas with no rows, with a missing or suppressed number, or with no expected cases: {count} ({rows}). They have no SMR, and are flagged no_data.</source>
   <translation>ناحیه‌های بدون سطر، دارای عدد گمشده یا پنهان‌شده، یا بدون مورد انتظار: {count} ({rows}). آن‌ها نسبت استانداردشده ندارند و نشان no_data گرفته‌اند.</translation>
  </message>
  <message>
   <source>Areas with one record or cluster, or whose values are all alike: {count} ({rows}). Their variance comes from a function of the sample size, and is flagged smoothed.</source>
   <translation>ناحیه‌هایی با یک رکورد یا خوشه، یا با مقدارهای همه یکسان: {count} ({rows}). واریانس آن‌ها از تابعی از اندازهٔ نمونه می‌آید و نشان smoothed دارد.</translation>
  </message>
  <message>
   <source>As QGIS</source>
   <translation>مانند QGIS</translation>
  </message>
  <message>
   <source>As a second map</source>
   <translation>در نقشه‌ای دوم</translation>
  </message>
  <message>
   <source>As in the table</source>
   <translation>مانند جدول</translation>
  </message>
  <message>
   <source>As the dates</source>
   <translation>مانند تاریخ‌ها</translation>
  </message>
  <message>
   <source>As the interface</source>
   <translation>مانند رابط کاربری</translation>
  </message>
  <message>
   <source>At random</source>
   <translation>تصادفی</translation>
  </message>
  <message>
   <source>Automatic</source>
   <translation>خودکار</translation>
  </message>
  <message>
   <source>Automatic is Poisson for cases and population, and Matheron's for a value.</source>
   <translation>خودکار یعنی پواسنی برای موارد و جمعیت، و ماترون برای یک مقدار.</translation>
  </message>
  <message>
   <source>Averaging over an area smooths risk, so the point model should lie above the areas' data. Regularised, that is averaged over the same areas, it should come near to them.</source>
   <translation>میانگین‌گیری روی ناحیه خطر را هموار می‌کند، پس مدل نقطه‌ای باید بالاتر از داده‌های ناحیه‌ها باشد. مدل منظم‌شده، یعنی میانگین‌گیری‌شده روی همان ناحیه‌ها، باید به آن‌ها نزدیک شود.</translation>
  </message>
  <message>
   <source>Averaging over the districts</source>
   <translation>میانگین‌گیری روی ناحیه‌ها</translation>
  </message>
  <message>
   <source>Away from the input's rows, “{field}” takes the value of the polygon there.</source>
   <translation>بیرون از سطرهای ورودی، «{field}» مقدار چندضلعی همان‌جا را می‌گیرد.</translation>
  </message>
  <message>
   <source>BYM2</source>
   <translation>BYM2</translation>
  </message>
  <message>
   <source>BYM2 counts all neighbours alike, so their weights were not used.</source>
   <translation>مدل BYM2 همهٔ همسایه‌ها را هم‌وزن می‌گیرد، پس وزن‌ها به کار نرفتند.</translation>
  </message>
  <message>
   <source>BYM2 disease mapping</source>
   <translation>پهنه‌بندی بیماری با BYM2</translation>
  </message>
  <message>
   <source>Before the first date, or after the last</source>
   <translation>پیش از نخستین تاریخ یا پس از آخرین تاریخ</translation>
  </message>
  <message>
   <source>Below it, the cases and the crude rate are blanked in layers and report. Smoothed estimates stay.</source>
   <translation>برای شمارهای کمتر از آن، موارد و میزان خام در لایه‌ها و گزارش خالی می‌مانند. برآوردهای هموارشده می‌مانند.</translation>
  </message>
  <message>
   <source>Bernoulli: cases among trials, or cases and controls</source>
   <translation>برنولی: موارد در میان آزمون‌شدگان، یا موارد و شاهدها</translation>
  </message>
  <message>
   <source>Besag, York, Mollié, Bayesian, CAR, relative risk, smoothing</source>
   <translation>بساگ، یورک، مولیه، بیزی، اتورگرسیو شرطی، خطر نسبی، هموارسازی</translation>
  </message>
  <message>
   <source>Best fit</source>
   <translation>بهترین برازش</translation>
  </message>
  <message>
   <source>Best method</source>
   <translation>بهترین روش</translation>
  </message>
  <message>
   <source>Binomial: positives among those tested</source>
   <translation>دوجمله‌ای: مثبت‌ها در میان آزموده‌ها</translation>
  </message>
  <message>
   <source>Blend of the best methods</source>
   <translation>ترکیب بهترین روش‌ها</translation>
  </message>
  <message>
   <source>Bootstrap replicates</source>
   <translation>شمار تکرارهای بوت‌استرپ</translation>
  </message>
  <message>
   <source>Both are written; this one is mapped, and fills the fields estimate and variance.</source>
   <translation>هر دو نوشته می‌شوند؛ این یکی روی نقشه می‌آید و فیلدهای estimate و variance را پر می‌کند.</translation>
  </message>
  <message>
   <source>Both axes are in standard deviations from the mean of the map.</source>
   <translation>هر دو محور بر حسب انحراف معیار از میانگین نقشه است.</translation>
  </message>
  <message>
   <source>Boundaries</source>
   <translation>مرزها</translation>
  </message>
  <message>
   <source>Breslow</source>
   <translation>برسلو</translation>
  </message>
  <message>
   <source>By its name, such as cp874 or koi8-r. It overrules “Encoding”.</source>
   <translation>با نام آن، مانند cp874 یا koi8-r. بر «کدگذاری» مقدم است.</translation>
  </message>
  <message>
   <source>CAR effects need symmetric weights, so all neighbours count alike.</source>
   <translation>اثرهای CAR به وزن‌های متقارن نیاز دارند، پس همهٔ همسایه‌ها هم‌وزن گرفته شدند.</translation>
  </message>
  <message>
   <source>CSV, Excel, XLSX, ODS, join, table, import</source>
   <translation>اکسل، صفحه‌گسترده، پیوند، جدول، درون‌ریزی</translation>
  </message>
  <message>
   <source>Calendar of the periods</source>
   <translation>تقویم دوره‌ها</translation>
  </message>
  <message>
   <source>Cancer mortality, rural China</source>
   <translation>مرگ‌ومیر سرطان، مناطق روستایی چین</translation>
  </message>
  <message>
   <source>Cases</source>
   <translation>موارد</translation>
  </message>
  <message>
   <source>Cases and controls followed the Bernoulli model.</source>
   <translation>موارد و شاهدها از مدل برنولی پیروی می‌کردند.</translation>
  </message>
  <message>
   <source>Cases by area</source>
   <translation>موارد به تفکیک ناحیه</translation>
  </message>
  <message>
   <source>Cases counted</source>
   <translation>موارد شمرده‌شده</translation>
  </message>
  <message>
   <source>Cases in each row</source>
   <translation>شمار موارد هر سطر</translation>
  </message>
  <message>
   <source>Cases over time</source>
   <translation>موارد در طول زمان</translation>
  </message>
  <message>
   <source>Cases were Poisson, in proportion to the population.</source>
   <translation>موارد، پواسنی و متناسب با جمعیت فرض شدند.</translation>
  </message>
  <message>
   <source>Categories of “{field}” are compared with “{value}”.</source>
   <translation>رده‌های «{field}» با «{value}» مقایسه شده‌اند.</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>اندازهٔ یاخته</translation>
  </message>
  <message>
   <source>Cells of area and period with a missing covariate: {count} (in {rows}). They are left out of the fit, predicted with its typical value, and flagged no_covariate.</source>
   <translation>خانه‌های ناحیه و دوره که متغیر کمکی ندارند: {count} (در {rows}). این خانه‌ها از برازش کنار گذاشته، با مقدار معمول آن پیشگویی و با no_covariate نشان شده‌اند.</translation>
  </message>
  <message>
   <source>Cells of area and period with a missing or suppressed value, or no population: {count} (in {rows}). They are predicted from the rest, and flagged no_data.</source>
   <translation>خانه‌های ناحیه و دوره با مقدار گمشده یا پنهان‌شده، یا بدون جمعیت: {count} (در {rows}). این خانه‌ها از روی بقیه پیشگویی و با no_data نشان شده‌اند.</translation>
  </message>
  <message>
   <source>Centre</source>
   <translation>مرکز</translation>
  </message>
  <message>
   <source>Chance alone would give such an alert once in {count} periods.</source>
   <translation>تصادف به‌تنهایی در هر {count} دوره یک بار چنین هشداری می‌دهد.</translation>
  </message>
  <message>
   <source>Chance maps</source>
   <translation>نقشه‌های تصادفی</translation>
  </message>
  <message>
   <source>Change a year (%)</source>
   <translation>تغییر سالانه (٪)</translation>
  </message>
  <message>
   <source>Check</source>
   <translation>معیار</translation>
  </message>
  <message>
   <source>Check of proportional hazards</source>
   <translation>وارسی متناسب بودن مخاطره‌ها</translation>
  </message>
  <message>
   <source>Check of the forecast</source>
   <translation>بررسی پیش‌بینی</translation>
  </message>
  <message>
   <source>Check that the names are in the same language, and “Encoding”.</source>
   <translation>یکسان بودن زبان نام‌ها و نیز «کدگذاری» را بررسی کنید.</translation>
  </message>
  <message>
   <source>Check the two key fields, and that the names are written in the same way.</source>
   <translation>دو فیلد کلید و یکسان بودن املای نام‌ها را بررسی کنید.</translation>
  </message>
  <message>
   <source>Checking the model</source>
   <translation>وارسی مدل</translation>
  </message>
  <message>
   <source>China: try ordinary kriging of total, the deaths per 100,000 in 1975. The figures are from Chen and others (1990), as tabulated by Lai.</source>
   <translation>چین: کریگیدن معمولی را روی total، یعنی شمار مرگ در ۱۰۰ ۰۰۰ نفر در سال ۱۹۷۵، بیازمایید. ارقام از چن و همکاران (۱۹۹۰) است، به نقل از جدول لای.</translation>
  </message>
  <message>
   <source>Choose a field for either “Cases” or “Rate”, but not for both.</source>
   <translation>برای یکی از «موارد» یا «میزان» فیلدی برگزینید، نه برای هر دو.</translation>
  </message>
  <message>
   <source>Choose a field for either “Sampling variance” or “Standard error”, but not for both.</source>
   <translation>برای یکی از «واریانس نمونه‌گیری» یا «خطای معیار» فیلدی برگزینید، نه برای هر دو.</translation>
  </message>
  <message>
   <source>Choose a field for “Population”.</source>
   <translation>برای «جمعیت» فیلدی برگزینید.</translation>
  </message>
  <message>
   <source>Choose a field for “{setting}”.</source>
   <translation>برای «{setting}» فیلدی برگزینید.</translation>
  </message>
  <message>
   <source>Choose a layer, and either a value, or cases and a population.</source>
   <translation>یک لایه برگزینید، و سپس یا یک مقدار، یا موارد و جمعیت.</translation>
  </message>
  <message>
   <source>Choose at least one field for “Strata”.</source>
   <translation>برای «طبقه‌ها» دست‌کم یک فیلد برگزینید.</translation>
  </message>
  <message>
   <source>Choose either “Cases” in the table, or “Total cases of each area” together with a “Table of reference rates”.</source>
   <translation>یا «موارد» را در جدول برگزینید، یا «کل موارد هر ناحیه» را همراه با «جدول میزان‌های مرجع».</translation>
  </message>
  <message>
   <source>Choose either “Time”, or both “Start date” and “End date”.</source>
   <translation>یا «زمان» را برگزینید، یا هر دو «تاریخ آغاز» و «تاریخ پایان» را.</translation>
  </message>
  <message>
   <source>Choose either “Value”, or “Cases” and “Population”, but not both.</source>
   <translation>یا «مقدار» را برگزینید، یا «موارد» و «جمعیت» را، نه هر دو را.</translation>
  </message>
  <message>
   <source>Choose either “Value”, or “Cases” with “Population”.</source>
   <translation>یا «مقدار» را برگزینید، یا «موارد» را همراه «جمعیت».</translation>
  </message>
  <message>
   <source>Choose it before mapping any disease that depends on age. The field smr is observed over expected cases, and asr is the rate that the area would have with the ages of the standard population. Each has a 95% interval.</source>
   <translation>پیش از پهنه‌بندی هر بیماریِ وابسته به سن، آن را به کار ببرید. فیلد smr نسبت موارد مشاهده‌شده به مورد انتظار است، و asr میزانی که ناحیه با ترکیب سنی جمعیت استاندارد می‌داشت. هر یک بازهٔ ۹۵٪ دارد.</translation>
  </message>
  <message>
   <source>Choose it for a figure in a paper or a report. Give the variance or the exceedance layer too, so that readers see how sure the map is. A result over time becomes a page of small maps.</source>
   <translation>آن را برای شکل یک مقاله یا گزارش برگزینید. لایهٔ واریانس یا احتمال فزونی را نیز بدهید تا خواننده میزان قطعیت نقشه را ببیند. نتیجه‌ای که چند دوره دارد به صفحه‌ای از نقشه‌های کوچک تبدیل می‌شود.</translation>
  </message>
  <message>
   <source>Choose it for a first look, or as a baseline beside kriging and BYM2, which are usually more accurate. Global smoothing draws each rate towards the overall mean, and local smoothing towards that of its neighbours.</source>
   <translation>آن را برای نگاه نخست، یا برای مقایسه با کریگیدن و BYM2 که معمولاً دقیق‌ترند، برگزینید. هموارسازی سراسری هر میزان را به سوی میانگین کل می‌کشد، و هموارسازی محلی به سوی میانگین همسایه‌هایش.</translation>
  </message>
  <message>
   <source>Choose it for a yes-or-no answer, above all where districts have few clusters or none. Give the survey's weights, strata and clusters: the model allows for all three.</source>
   <translation>آن را برای پاسخ‌های بله یا خیر برگزینید، به‌ویژه هنگامی که ناحیه‌ها خوشه‌های اندکی دارند یا هیچ ندارند. وزن‌ها، طبقه‌ها و خوشه‌های آمارگیری را بدهید: مدل هر سه را در نظر می‌گیرد.</translation>
  </message>
  <message>
   <source>Choose it for surveys at villages or clinics, for very small counts, or when covariates such as elevation explain part of the pattern. Rows may be single people who share a location. For polygons, choose whole areas if a covariate raster varies within them.</source>
   <translation>آن را برای آمارگیری در روستاها یا درمانگاه‌ها، برای شمارهای بسیار کوچک، یا هنگامی برگزینید که متغیرهای کمکی مانند ارتفاع بخشی از الگو را توضیح می‌دهند. سطرها می‌توانند افرادی با موقعیت مشترک باشند. برای چندضلعی‌ها، اگر رستر متغیر کمکی درون آن‌ها تغییر می‌کند، کل ناحیه را برگزینید.</translation>
  </message>
  <message>
   <source>Choose it for values that are about equally precise everywhere, such as a pollutant or rates from large populations. For cases among small populations, choose Poisson kriging. Polygons are represented by their centroids.</source>
   <translation>آن را برای مقدارهایی برگزینید که دقتشان همه‌جا کم‌وبیش یکسان است، مانند یک آلاینده یا میزان‌های جمعیت‌های بزرگ. برای موارد در جمعیت‌های کوچک، کریگیدن پواسنی را برگزینید. نمایندهٔ هر چندضلعی مرکزوار آن است.</translation>
  </message>
  <message>
   <source>Choose it to answer whether a cluster is real. Its p-values allow for the many circles that were tried. To adjust for age, give expected counts as the population.</source>
   <translation>آن را برای پاسخ به این پرسش برگزینید که آیا خوشه‌ای واقعی است. پی‌مقدارها شمار زیاد دایره‌های آزموده را در نظر می‌گیرند. برای تعدیل سنی، موارد مورد انتظار را به‌جای جمعیت بدهید.</translation>
  </message>
  <message>
   <source>Choose it to find out how many patients a study needs, or to try Spatial survival on a known truth. The fields are time, event, the covariate x, and true_field, the log frailty. The defaults are the design of Motarjem (2021).</source>
   <translation>آن را برگزینید تا بدانید یک مطالعه به چند بیمار نیاز دارد، یا بقای فضایی را روی داده‌ای با مقدارهای واقعی معلوم بیازمایید. فیلدها time، event، متغیر کمکی x و true_field (لگاریتم شکنندگی) هستند. پیش‌فرض‌ها طرح مترجم (۲۰۲۱) است.</translation>
  </message>
  <message>
   <source>Choose it to see where like areas lie together, and with local Moran also where an area is unlike its neighbours. Rates are standardised first, so that small areas do not stand out by chance.</source>
   <translation>آن را برای دیدن جاهایی برگزینید که ناحیه‌های همانند کنار هم هستند؛ موران محلی ناحیه‌های ناهمانند با همسایگان را نیز نشان می‌دهد. میزان‌ها نخست استاندارد می‌شوند تا ناحیه‌های کوچک به‌تصادف برجسته نشوند.</translation>
  </message>
  <message>
   <source>Choose it when each area has a direct estimate with a known sampling variance. The model blends that with covariates and with the neighbours, the more so the less precise it is.</source>
   <translation>وقتی آن را برگزینید که هر ناحیه برآوردی مستقیم با واریانس نمونه‌گیری معلوم دارد. مدل آن را با متغیرهای کمکی و همسایه‌ها درمی‌آمیزد، و هرچه کم‌دقت‌تر باشد بیشتر.</translation>
  </message>
  <message>
   <source>Choose it when each row is a patient with a place, a time and whether the event occurred. Ignoring differences between places draws hazard ratios towards 1.</source>
   <translation>وقتی آن را برگزینید که هر سطر بیماری است با مکان، زمان و وضعیت رخداد پیشامد. نادیده گرفتن تفاوت مکان‌ها نسبت‌های مخاطره را به سوی ۱ می‌کشد.</translation>
  </message>
  <message>
   <source>Choose it when large, thinly peopled areas dominate a map, or to carry risk over to other boundaries: give those as the places to predict at. A population raster or population points, under the advanced parameters, make it more accurate.</source>
   <translation>وقتی آن را برگزینید که ناحیه‌های پهناور و کم‌جمعیت بر نقشه چیره‌اند، یا می‌خواهید خطر را به مرزبندی دیگری ببرید: آن مرزها را به‌عنوان مکان‌های هدف بدهید. رستر یا نقطه‌های جمعیت، در پارامترهای پیشرفته، دقت را بیشتر می‌کند.</translation>
  </message>
  <message>
   <source>Choose it when reviewers expect the standard model of disease mapping, when counts are very small, or to adjust for covariates. Areas borrow from those that they touch.</source>
   <translation>وقتی آن را برگزینید که داوران مدل استاندارد پهنه‌بندی بیماری را انتظار دارند، شمارها بسیار کوچک‌اند، یا می‌خواهید اثر متغیرهای کمکی را تعدیل کنید. هر ناحیه از ناحیه‌های هم‌مرزش کمک می‌گیرد.</translation>
  </message>
  <message>
   <source>Choose it when some areas are so small that their crude rates are mostly chance. Each area borrows from its neighbours, the more so the fewer people it has. Areas with no data get an estimate too.</source>
   <translation>وقتی آن را برگزینید که برخی ناحیه‌ها چنان کم‌جمعیت‌اند که میزان خامشان بیشتر حاصل تصادف است. هر ناحیه از همسایه‌هایش کمک می‌گیرد، و هرچه کم‌جمعیت‌تر باشد بیشتر. ناحیه‌های بدون داده هم برآورد می‌گیرند.</translation>
  </message>
  <message>
   <source>Choose it when you have counts for three periods or more. Each estimate borrows from the neighbours and from the periods before and after, so it is far steadier than a map of one year. Missing counts and future periods are predicted.</source>
   <translation>آن را هنگامی برگزینید که شمار موارد سه دوره یا بیشتر را دارید. هر برآورد از همسایگان و از دوره‌های پیش و پس بهره می‌گیرد و از این رو بسیار پایدارتر از نقشه یک سال است. شمارهای گمشده و دوره‌های آینده پیشگویی می‌شوند.</translation>
  </message>
  <message>
   <source>Choose “Population” or “Population of the areas”, but not both.</source>
   <translation>«جمعیت» یا «جمعیت ناحیه‌ها» را برگزینید، نه هر دو را.</translation>
  </message>
  <message>
   <source>Classes of distance, for the charts and for least squares.</source>
   <translation>رده‌های فاصله، برای نمودارها و برای روش کمترین توان‌های دوم.</translation>
  </message>
  <message>
   <source>Cleaned table</source>
   <translation>جدول پاک‌سازی‌شده</translation>
  </message>
  <message>
   <source>Cluster</source>
   <translation>خوشه</translation>
  </message>
  <message>
   <source>Cluster of high risk</source>
   <translation>خوشهٔ پرخطر</translation>
  </message>
  <message>
   <source>Cluster of low risk</source>
   <translation>خوشهٔ کم‌خطر</translation>
  </message>
  <message>
   <source>Cluster outlines</source>
   <translation>مرز خوشه‌ها</translation>
  </message>
  <message>
   <source>Cluster scan</source>
   <translation>پویش خوشه‌ها</translation>
  </message>
  <message>
   <source>Cluster {number}</source>
   <translation>خوشهٔ {number}</translation>
  </message>
  <message>
   <source>Clusters</source>
   <translation>خوشه‌ها</translation>
  </message>
  <message>
   <source>Clusters and hot spots</source>
   <translation>خوشه‌ها و نقاط داغ</translation>
  </message>
  <message>
   <source>Clusters were sought with the circular scan statistic (Kulldorff 1997), in circles that held up to {share} of the expected cases.</source>
   <translation>خوشه‌ها با آمارهٔ پویش دایره‌ای (Kulldorff 1997) و در دایره‌هایی جست‌وجو شدند که تا {share} موارد مورد انتظار را در بر داشتند.</translation>
  </message>
  <message>
   <source>Coefficient of variation</source>
   <translation>ضریب تغییرات</translation>
  </message>
  <message>
   <source>Cold spot</source>
   <translation>نقطهٔ سرد</translation>
  </message>
  <message>
   <source>Comma</source>
   <translation>ویرگول</translation>
  </message>
  <message>
   <source>Comparing the map with chance maps</source>
   <translation>مقایسه نقشه با نقشه‌های تصادفی</translation>
  </message>
  <message>
   <source>Conditional autoregression (CAR)</source>
   <translation>اتورگرسیو شرطی (CAR)</translation>
  </message>
  <message>
   <source>Contour interval</source>
   <translation>فاصلهٔ منحنی‌های تراز</translation>
  </message>
  <message>
   <source>Contours</source>
   <translation>منحنی‌های تراز</translation>
  </message>
  <message>
   <source>Contours: {name}</source>
   <translation>منحنی‌های تراز: {name}</translation>
  </message>
  <message>
   <source>Control the false discovery rate</source>
   <translation>کنترل نرخ کشف کاذب</translation>
  </message>
  <message>
   <source>Controls</source>
   <translation>شاهدها</translation>
  </message>
  <message>
   <source>Convergence</source>
   <translation>همگرایی</translation>
  </message>
  <message>
   <source>Coordinates cannot be converted from {source} to {destination}. Correct the layer's CRS, or set “Distances” to the layer's coordinates.</source>
   <translation>مختصات را نمی‌توان از {source} به {destination} تبدیل کرد. سامانهٔ مختصات لایه را اصلاح کنید، یا «فاصله‌ها» را روی مختصات لایه بگذارید.</translation>
  </message>
  <message>
   <source>Coordinates need one row a place and 2 or 3 columns, but their shape is {shape}.</source>
   <translation>مختصات باید برای هر مکان یک سطر و ۲ یا ۳ ستون داشته باشد، اما ابعاد آن {shape} است.</translation>
  </message>
  <message>
   <source>Count cases</source>
   <translation>شمارش موارد</translation>
  </message>
  <message>
   <source>Counts a list of cases by area and week, and maps the clusters that are still going on in the last week. It needs no population. Give a few months of cases, so that the scan learns what is usual in each area.</source>
   <translation>فهرست موارد را به تفکیک ناحیه و هفته می‌شمارد و خوشه‌هایی را که در هفتهٔ آخر ادامه دارند روی نقشه می‌آورد. به جمعیت نیاز ندارد. موارد چند ماه را بدهید تا پویش وضع معمول هر ناحیه را بشناسد.</translation>
  </message>
  <message>
   <source>Counts a list with a row for each patient into areas, periods and strata.</source>
   <translation>فهرستی را که برای هر بیمار یک سطر دارد، به تفکیک ناحیه، دوره و طبقه می‌شمارد.</translation>
  </message>
  <message>
   <source>Counts below {least} are blanked in {count} places, which are flagged small_count. Other fields of the layer are not checked.</source>
   <translation>شمارهای کمتر از {least} در {count} مکان خالی گذاشته شدند و نشان small_count دارند. فیلدهای دیگر لایه وارسی نمی‌شوند.</translation>
  </message>
  <message>
   <source>Counts were Poisson, with a log link.</source>
   <translation>شمارها پواسنی با تابع پیوند لگاریتمی در نظر گرفته شدند.</translation>
  </message>
  <message>
   <source>Counts were binomial, with a logit link.</source>
   <translation>شمارها دوجمله‌ای با تابع پیوند لوجیت در نظر گرفته شدند.</translation>
  </message>
  <message>
   <source>Covariances were averaged over points within each area (Goovaerts 2006), so the variogram is that of points.</source>
   <translation>از کوواریانس‌ها روی نقطه‌های درون هر ناحیه میانگین گرفته شد (گووارتس، ۲۰۰۶)، پس تغییرنگار از آنِ نقطه‌هاست.</translation>
  </message>
  <message>
   <source>Covariate</source>
   <translation>متغیر کمکی</translation>
  </message>
  <message>
   <source>Covariate rasters</source>
   <translation>رسترهای متغیر کمکی</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>متغیرهای کمکی</translation>
  </message>
  <message>
   <source>Covariates at points need the supports that those points belong to.</source>
   <translation>متغیرهای کمکی نقطه‌ای به تکیه‌گاه‌هایی نیاز دارند که آن نقطه‌ها به آن‌ها تعلق دارند.</translation>
  </message>
  <message>
   <source>Covariates multiplied the mean risk. Their rate ratios were estimated by generalised least squares on the log scale, allowing for spatial correlation. The variogram and the checks are those of the adjusted risk.</source>
   <translation>متغیرهای کمکی به‌صورت ضربی در میانگین خطر وارد شدند. نسبت میزان هر یک با کمترین توان‌های دوم تعمیم‌یافته در مقیاس لگاریتمی و با در نظر گرفتن همبستگی فضایی برآورد شد. تغییرنگار و وارسی‌ها مربوط به خطر تعدیل‌شده‌اند.</translation>
  </message>
  <message>
   <source>Cox regression, hazard ratio, frailty, skew-Gaussian, Kaplan-Meier</source>
   <translation>رگرسیون کاکس، نسبت مخاطره، شکنندگی، چوله گاوسی، کاپلان-مایر</translation>
  </message>
  <message>
   <source>Credible intervals and exceedance probabilities come from kriging the counts once more, with log-normal risk and the Poisson likelihood, so they are skewed and follow the local risk.</source>
   <translation>بازه‌های باورمندی و احتمال‌های فزونی از آستانه از کریگیدن دوبارهٔ شمارها، با خطر لگ‌نرمال و درستنمایی پواسن، به دست آمده‌اند؛ از این رو نامتقارن‌اند و از سطح خطر هر مکان پیروی می‌کنند.</translation>
  </message>
  <message>
   <source>Cressie, robust to outliers</source>
   <translation>کرسی، استوار در برابر دادهٔ دورافتاده</translation>
  </message>
  <message>
   <source>Crude and empirical Bayes rates</source>
   <translation>میزان‌های خام و بیز تجربی</translation>
  </message>
  <message>
   <source>Crude and estimated rates</source>
   <translation>میزان‌های خام و برآوردشده</translation>
  </message>
  <message>
   <source>Crude rate</source>
   <translation>میزان خام</translation>
  </message>
  <message>
   <source>Data</source>
   <translation>داده‌ها</translation>
  </message>
  <message>
   <source>Data and rates</source>
   <translation>داده‌ها و میزان‌ها</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>تاریخ</translation>
  </message>
  <message>
   <source>Day</source>
   <translation>روز</translation>
  </message>
  <message>
   <source>Decimal separator</source>
   <translation>جداکنندهٔ اعشار</translation>
  </message>
  <message>
   <source>Degrees clockwise from north, such as 0, 45, 90, 135, to add to the table of lags.</source>
   <translation>جهت‌هایی که به جدول گام‌ها افزوده می‌شوند، به درجه و ساعتگرد از شمال، مانند ۰، ۴۵، ۹۰، ۱۳۵.</translation>
  </message>
  <message>
   <source>Density</source>
   <translation>چگالی</translation>
  </message>
  <message>
   <source>Detect</source>
   <translation>تشخیص خودکار</translation>
  </message>
  <message>
   <source>Direct and model estimates</source>
   <translation>برآوردهای مستقیم و مدل‌مبنا</translation>
  </message>
  <message>
   <source>Direct estimate</source>
   <translation>برآورد مستقیم</translation>
  </message>
  <message>
   <source>Direct estimates</source>
   <translation>برآوردهای مستقیم</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>جهت</translation>
  </message>
  <message>
   <source>Direction of the longest range</source>
   <translation>جهت بلندترین دامنه</translation>
  </message>
  <message>
   <source>Direction tolerance</source>
   <translation>رواداری جهت</translation>
  </message>
  <message>
   <source>Directions</source>
   <translation>جهت‌ها</translation>
  </message>
  <message>
   <source>Distance</source>
   <translation>فاصله</translation>
  </message>
  <message>
   <source>Distance ({unit})</source>
   <translation>فاصله ({unit})</translation>
  </message>
  <message>
   <source>Distances</source>
   <translation>فاصله‌ها</translation>
  </message>
  <message>
   <source>Districts to average over</source>
   <translation>ناحیه‌ها برای میانگین‌گیری</translation>
  </message>
  <message>
   <source>Dots per inch</source>
   <translation>نقطه در اینچ</translation>
  </message>
  <message>
   <source>Draw</source>
   <translation>تکرار</translation>
  </message>
  <message>
   <source>Drawing the page</source>
   <translation>ترسیم صفحه</translation>
  </message>
  <message>
   <source>Draws in each chain</source>
   <translation>شمار نمونه در هر زنجیر</translation>
  </message>
  <message>
   <source>Each area against its neighbours</source>
   <translation>هر ناحیه در برابر همسایگانش</translation>
  </message>
  <message>
   <source>Each area uses its own records alone, so estimates from few records are rough, and an area with none has no estimate. To improve them, pass the fields estimate and smooth_var on to the Fay-Herriot model. The field n is the number of records.</source>
   <translation>هر ناحیه فقط از رکوردهای خودش استفاده می‌کند، پس برآورد حاصل از رکوردهای اندک تقریبی است و ناحیهٔ بدون رکورد برآوردی ندارد. برای بهبود آن‌ها، فیلدهای estimate و smooth_var را به مدل فی-هریوت بدهید. فیلد n شمار رکوردهاست.</translation>
  </message>
  <message>
   <source>Each area was represented by its population-weighted centroid.</source>
   <translation>نمایندهٔ هر ناحیه مرکزوار جمعیتی آن بود.</translation>
  </message>
  <message>
   <source>Each area was tested by {method} (Anselin 1995; Ord and Getis 1995), two-sided, with {count} conditional permutations.</source>
   <translation>هر ناحیه با {method} (Anselin 1995; Ord and Getis 1995)، به‌صورت دوطرفه و با {count} جایگشت شرطی آزموده شد.</translation>
  </message>
  <message>
   <source>Each area's population is the sum of the population layer within it.</source>
   <translation>جمعیت هر ناحیه مجموع لایهٔ جمعیت درون آن است.</translation>
  </message>
  <message>
   <source>Each area's value was estimated by its empirical best linear unbiased predictor under the Fay-Herriot model (Fay and Herriot 1979), extended to areas with no sample. Area effects: {effects}. Fitting method: {method}. Transform: {transform}.</source>
   <translation>مقدار هر ناحیه با بهترین پیشگوی نااریب خطی تجربی در مدل فی-هریوت (فی و هریوت، ۱۹۷۹)، تعمیم‌یافته به ناحیه‌های بدون نمونه، برآورد شد. اثرهای ناحیه‌ای: {effects}. روش برازش: {method}. تبدیل: {transform}.</translation>
  </message>
  <message>
   <source>Each circle was tried over runs of the {count} periods from {first} to {last}.</source>
   <translation>هر دایره در بازه‌هایی از {count} دوره، از {first} تا {last}، آزموده شد.</translation>
  </message>
  <message>
   <source>Each estimate is multiplied by this before adding: for means, the area's population.</source>
   <translation>هر برآورد پیش از جمع در این ضرب می‌شود: برای میانگین‌ها، جمعیت ناحیه.</translation>
  </message>
  <message>
   <source>Each estimate used all {count} observations.</source>
   <translation>در هر برآورد همهٔ {count} مشاهده به کار رفت.</translation>
  </message>
  <message>
   <source>Each estimate used the {count} nearest observations.</source>
   <translation>در هر برآورد {count} مشاهدهٔ نزدیک‌تر به کار رفت.</translation>
  </message>
  <message>
   <source>Each gets an estimate with its variance, in “Estimates at the target places”.</source>
   <translation>هر یک در «برآورد در مکان‌های هدف» برآوردی همراه با واریانس می‌گیرد.</translation>
  </message>
  <message>
   <source>Each gets the mean of the surface over its people, with an interval.</source>
   <translation>برای هر یک، میانگین رویه روی جمعیت آن همراه با بازه به دست می‌آید.</translation>
  </message>
  <message>
   <source>Each of the {count} clusters had a random effect, which was integrated out of its area's prevalence.</source>
   <translation>هر یک از {count} خوشه اثری تصادفی داشت که در محاسبهٔ شیوع ناحیه روی آن انتگرال گرفته شد.</translation>
  </message>
  <message>
   <source>Each of {count} places was left out in turn and predicted from the others.</source>
   <translation>هر یک از {count} مکان به‌نوبت کنار گذاشته و از روی بقیه پیشگویی شد.</translation>
  </message>
  <message>
   <source>Each period's total was taken as given.</source>
   <translation>مجموع هر دوره ثابت گرفته شد.</translation>
  </message>
  <message>
   <source>Each population counts for the length of its period.</source>
   <translation>هر جمعیت به اندازهٔ طول دورهٔ خود به حساب می‌آید.</translation>
  </message>
  <message>
   <source>Each ratio is for one more unit of the covariate, with the others held.</source>
   <translation>هر نسبت برای یک واحد افزایش متغیر کمکی است، با ثابت ماندن بقیه.</translation>
  </message>
  <message>
   <source>Each sampled area, by the size of its sample.</source>
   <translation>ناحیه‌های دارای نمونه، بر حسب اندازهٔ نمونه.</translation>
  </message>
  <message>
   <source>Each value gets a baseline hazard of its own: the remedy for a field whose hazards are not proportional. It gets no hazard ratio, and the map leaves out differences between strata. Group a number such as age first.</source>
   <translation>هر مقدار مخاطرهٔ پایهٔ خود را می‌گیرد: چارهٔ فیلدی که مخاطره‌هایش متناسب نیستند. این فیلد نسبت مخاطره نمی‌گیرد و نقشه تفاوت میان طبقه‌ها را کنار می‌گذارد. عددی مانند سن را نخست گروه‌بندی کنید.</translation>
  </message>
  <message>
   <source>Effective sample size</source>
   <translation>اندازهٔ نمونهٔ مؤثر</translation>
  </message>
  <message>
   <source>Efron</source>
   <translation>افرون</translation>
  </message>
  <message>
   <source>Empty counts each row as one.</source>
   <translation>اگر خالی باشد، هر سطر یک مورد شمرده می‌شود.</translation>
  </message>
  <message>
   <source>Empty counts every point alike.</source>
   <translation>اگر خالی باشد، همهٔ نقطه‌ها هم‌وزن‌اند.</translation>
  </message>
  <message>
   <source>Empty means 100,000 for Poisson data with a population, and otherwise 1.</source>
   <translation>خالی یعنی ۱۰۰ ۰۰۰ برای دادهٔ پواسنیِ دارای جمعیت، و در غیر این صورت ۱.</translation>
  </message>
  <message>
   <source>Empty means 100,000, or 1 for binomial data and for expected counts.</source>
   <translation>خالی یعنی ۱۰۰ ۰۰۰، یا ۱ برای داده‌های دوجمله‌ای و موارد مورد انتظار.</translation>
  </message>
  <message>
   <source>Empty means 3 on a grid, and a seventh of a region's width.</source>
   <translation>خالی یعنی ۳ روی شبکه، و یک‌هفتم پهنای منطقه.</translation>
  </message>
  <message>
   <source>Empty names the quantity and its unit.</source>
   <translation>اگر خالی باشد، نام کمیت و واحد آن می‌آید.</translation>
  </message>
  <message>
   <source>Empty takes a field called year, or named as “Period” is, if there is one.</source>
   <translation>اگر خالی باشد، فیلدی به نام year یا هم‌نام با «دوره»، در صورت وجود، به کار می‌رود.</translation>
  </message>
  <message>
   <source>Empty takes that of the cases. Give it so that periods with no case are kept.</source>
   <translation>اگر خالی باشد، از تاریخ موارد گرفته می‌شود. آن را بدهید تا دوره‌های بدون مورد هم بمانند.</translation>
  </message>
  <message>
   <source>Empty takes that of the result.</source>
   <translation>اگر خالی باشد، عنوان نتیجه به کار می‌رود.</translation>
  </message>
  <message>
   <source>Empty takes the field that is named as the other keys are.</source>
   <translation>اگر خالی باشد، فیلد هم‌نام با کلیدهای دیگر به کار می‌رود.</translation>
  </message>
  <message>
   <source>Empty takes the first that has the key.</source>
   <translation>اگر خالی باشد، نخستین سطری که کلید را دارد.</translation>
  </message>
  <message>
   <source>Empty takes the one that has the key.</source>
   <translation>اگر خالی باشد، برگه‌ای که کلید را دارد.</translation>
  </message>
  <message>
   <source>Empty takes the stratum whose values read as ages.</source>
   <translation>اگر خالی باشد، طبقه‌ای که مقدارهایش سن خوانده می‌شوند.</translation>
  </message>
  <message>
   <source>Empty uses the strata, or the first covariate that has few values.</source>
   <translation>اگر خالی باشد، طبقه‌ها یا نخستین متغیر کمکی که مقدارهای اندکی دارد به کار می‌رود.</translation>
  </message>
  <message>
   <source>Empty where an area has no sample.</source>
   <translation>برای ناحیهٔ بدون نمونه خالی است.</translation>
  </message>
  <message>
   <source>Empty, or the header again</source>
   <translation>خالی، یا تکرار سرستون</translation>
  </message>
  <message>
   <source>Encoding</source>
   <translation>کدگذاری</translation>
  </message>
  <message>
   <source>End</source>
   <translation>پایان</translation>
  </message>
  <message>
   <source>End date</source>
   <translation>تاریخ پایان</translation>
  </message>
  <message>
   <source>English</source>
   <translation>انگلیسی</translation>
  </message>
  <message>
   <source>Errors against the true values</source>
   <translation>خطا نسبت به مقدارهای واقعی</translation>
  </message>
  <message>
   <source>Estimate</source>
   <translation>برآورد</translation>
  </message>
  <message>
   <source>Estimate raster</source>
   <translation>رستر برآورد</translation>
  </message>
  <message>
   <source>Estimates</source>
   <translation>برآوردها</translation>
  </message>
  <message>
   <source>Estimates at target places need both “{targets}” and “{output}”, so none were made.</source>
   <translation>برآورد در مکان‌های هدف هم به «{targets}» و هم به «{output}» نیاز دارد، پس انجام نشد.</translation>
  </message>
  <message>
   <source>Estimates at the input places</source>
   <translation>برآورد در مکان‌های ورودی</translation>
  </message>
  <message>
   <source>Estimates at the target places</source>
   <translation>برآورد در مکان‌های هدف</translation>
  </message>
  <message>
   <source>Estimates for the districts</source>
   <translation>برآورد ناحیه‌ها</translation>
  </message>
  <message>
   <source>Estimates the prevalence in every district from a household survey's records.</source>
   <translation>شیوع را در همهٔ ناحیه‌ها از روی رکوردهای آمارگیری خانوار برآورد می‌کند.</translation>
  </message>
  <message>
   <source>Estimates the prevalence in every district from yes-or-no records with their weights, strata and clusters, and exports the map beside its variance. Districts with no sample get an estimate too.</source>
   <translation>شیوع را در همهٔ ناحیه‌ها از روی رکوردهای بله یا خیر، با وزن‌ها، طبقه‌ها و خوشه‌های آن‌ها، برآورد می‌کند و نقشه را در کنار واریانس آن خروجی می‌دهد. ناحیه‌های بدون نمونه نیز برآورد می‌گیرند.</translation>
  </message>
  <message>
   <source>Estimates the risk in each area and period, and whether it is rising.</source>
   <translation>خطر را در هر ناحیه و دوره برآورد می‌کند و نشان می‌دهد که آیا رو به افزایش است.</translation>
  </message>
  <message>
   <source>Estimates the risk in each area with the Bayesian model of Besag, York and Mollié.</source>
   <translation>خطر هر ناحیه را با مدل بیزی بساگ، یورک و مولیه برآورد می‌کند.</translation>
  </message>
  <message>
   <source>Estimates the underlying risk in each area from its cases and population.</source>
   <translation>خطر زمینه‌ای هر ناحیه را از روی شمار موارد و جمعیت آن برآورد می‌کند.</translation>
  </message>
  <message>
   <source>Estimator</source>
   <translation>برآوردگر</translation>
  </message>
  <message>
   <source>European standard 2013</source>
   <translation>استاندارد اروپا، ۲۰۱۳</translation>
  </message>
  <message>
   <source>Event</source>
   <translation>پیشامد</translation>
  </message>
  <message>
   <source>Every delta above the dashed line is inside the 95% interval.</source>
   <translation>هر مقدار delta که بالای خط‌چین است درون بازهٔ ۹۵٪ قرار دارد.</translation>
  </message>
  <message>
   <source>Every row is a case. The Bernoulli model needs controls too.</source>
   <translation>همهٔ سطرها مورد هستند. مدل برنولی به شاهد نیز نیاز دارد.</translation>
  </message>
  <message>
   <source>Every trial is a case, so the prevalence is 100% wherever it was measured and there is nothing to map. Check the fields of cases and population.</source>
   <translation>همهٔ آزموده‌ها مثبت‌اند، پس شیوع هرجا سنجیده شده ۱۰۰٪ است و چیزی برای پهنه‌بندی نیست. فیلدهای موارد و جمعیت را وارسی کنید.</translation>
  </message>
  <message>
   <source>Every value is {value}, so there is no variation to fit, and that is the estimate everywhere.</source>
   <translation>همهٔ مقدارها {value} هستند، پس تغییری برای برازش نیست و برآورد همه‌جا همین است.</translation>
  </message>
  <message>
   <source>Exceedance probability</source>
   <translation>احتمال فزونی از آستانه</translation>
  </message>
  <message>
   <source>Exceedance probability raster</source>
   <translation>رستر احتمال فزونی</translation>
  </message>
  <message>
   <source>Expected cases</source>
   <translation>موارد مورد انتظار</translation>
  </message>
  <message>
   <source>Expected counts were standardised indirectly for {strata}, with the rates of {reference}. The SMR has an exact Poisson interval.</source>
   <translation>شمارهای مورد انتظار با استانداردسازی غیرمستقیم برای {strata} و با میزان‌های {reference} به دست آمدند. نسبت استانداردشده بازهٔ دقیق پواسنی دارد.</translation>
  </message>
  <message>
   <source>Exponential</source>
   <translation>نمایی</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>گستره</translation>
  </message>
  <message>
   <source>Faded. {meaning}</source>
   <translation>کم‌رنگ. {meaning}</translation>
  </message>
  <message>
   <source>Falling fastest, or rising slowest</source>
   <translation>تندترین کاهش، یا کندترین افزایش</translation>
  </message>
  <message>
   <source>False discovery rate</source>
   <translation>نرخ کشف کاذب</translation>
  </message>
  <message>
   <source>Fay-Herriot small-area estimates</source>
   <translation>برآورد کوچک‌ناحیه‌ای فی-هریوت</translation>
  </message>
  <message>
   <source>Features with invalid geometry: {count} ({rows}). They were repaired for the computation only.</source>
   <translation>مکان‌های دارای هندسهٔ نامعتبر: {count} ({rows}). هندسهٔ آن‌ها فقط برای محاسبه ترمیم شد.</translation>
  </message>
  <message>
   <source>Field of cases</source>
   <translation>فیلد موارد</translation>
  </message>
  <message>
   <source>Field of estimates</source>
   <translation>فیلد برآوردها</translation>
  </message>
  <message>
   <source>Field of expected cases</source>
   <translation>فیلد موارد مورد انتظار</translation>
  </message>
  <message>
   <source>Field of observed cases</source>
   <translation>فیلد موارد مشاهده‌شده</translation>
  </message>
  <message>
   <source>Field of variances</source>
   <translation>فیلد واریانس‌ها</translation>
  </message>
  <message>
   <source>Fields that help to explain the result. Text that is not a number is a category.</source>
   <translation>فیلدهایی که به توضیح نتیجه کمک می‌کنند. متنی که عدد نباشد رده به شمار می‌آید.</translation>
  </message>
  <message>
   <source>Finding</source>
   <translation>یافته</translation>
  </message>
  <message>
   <source>Finding the neighbours</source>
   <translation>یافتن همسایه‌ها</translation>
  </message>
  <message>
   <source>Finds the circles in which risk is unusual, and tests whether chance explains it.</source>
   <translation>دایره‌هایی را که خطر در آن‌ها نامعمول است می‌یابد و می‌آزماید که آیا تصادف آن را توضیح می‌دهد.</translation>
  </message>
  <message>
   <source>Finds where and when cases have clustered, and tests whether chance explains it.</source>
   <translation>مکان و زمان تجمع موارد را می‌یابد و می‌آزماید که آیا تصادف آن را توضیح می‌دهد.</translation>
  </message>
  <message>
   <source>First ages of the groups</source>
   <translation>سن آغاز گروه‌ها</translation>
  </message>
  <message>
   <source>First date</source>
   <translation>نخستین تاریخ</translation>
  </message>
  <message>
   <source>Fits Cox regression with a frailty that varies over the map, and maps that frailty.</source>
   <translation>رگرسیون کاکس را با شکنندگی‌ای که روی نقشه تغییر می‌کند برازش می‌دهد و آن را پهنه‌بندی می‌کند.</translation>
  </message>
  <message>
   <source>Fits a binomial spatial GLMM to the numbers tested and positive at each site, and exports the map of prevalence beside the probability that it exceeds the threshold, which is a proportion.</source>
   <translation>مدل آمیختهٔ فضایی دوجمله‌ای را به شمار آزموده‌ها و مثبت‌های هر موقعیت برازش می‌دهد، و نقشهٔ شیوع را در کنار احتمال فزونی آن از آستانه، که یک نسبت است، خروجی می‌گیرد.</translation>
  </message>
  <message>
   <source>Fitting and scoring the methods</source>
   <translation>برازش و ارزیابی روش‌ها</translation>
  </message>
  <message>
   <source>Fitting method</source>
   <translation>روش برازش</translation>
  </message>
  <message>
   <source>Fitting the model</source>
   <translation>برازش مدل</translation>
  </message>
  <message>
   <source>Fitting the variogram</source>
   <translation>برازش تغییرنگار</translation>
  </message>
  <message>
   <source>Fitting the variogram and kriging</source>
   <translation>برازش تغییرنگار و کریگیدن</translation>
  </message>
  <message>
   <source>Flag</source>
   <translation>نشان</translation>
  </message>
  <message>
   <source>Folder for the copies</source>
   <translation>پوشهٔ رونوشت‌ها</translation>
  </message>
  <message>
   <source>For CAR effects: an area's effect has a variance inverse to this, often its population.</source>
   <translation>برای اثرهای CAR: واریانس اثر هر ناحیه با این مقدار، که اغلب جمعیت آن است، نسبت وارون دارد.</translation>
  </message>
  <message>
   <source>For a table with several rows to an area, such as one by age, skip the joined areas and save the cleaned table instead. Standardise rates takes it from there.</source>
   <translation>برای جدولی که هر ناحیه در آن چند سطر دارد، مانند جدول سنی، از ناحیه‌های پیوندخورده بگذرید و جدول پاک‌سازی‌شده را ذخیره کنید. «استانداردسازی میزان‌ها» کار را از آن‌جا پی می‌گیرد.</translation>
  </message>
  <message>
   <source>For numbers stored as text.</source>
   <translation>برای عددهایی که به‌صورت متن ذخیره شده‌اند.</translation>
  </message>
  <message>
   <source>For positive values with a long upper tail, set “Transform” to Log under the advanced parameters. The results stay in the values' own units, and the report says when the data call for it.</source>
   <translation>برای مقدارهای مثبتِ چوله به راست، در پارامترهای پیشرفته «تبدیل» را روی «لگاریتم» بگذارید. نتیجه‌ها در واحد خود مقدارها می‌مانند و هرگاه داده‌ها به این تبدیل نیاز داشته باشند، گزارش آن را یادآور می‌شود.</translation>
  </message>
  <message>
   <source>For proportions: a raw variance follows the area's own proportion, and a smoothed one only its sample size. The fields of Direct estimates are recognised.</source>
   <translation>برای نسبت‌ها: واریانس خام از نسبت خود ناحیه پیروی می‌کند، و واریانس هموارشده تنها از اندازهٔ نمونهٔ آن. فیلدهای «برآوردهای مستقیم» خودبه‌خود شناخته می‌شوند.</translation>
  </message>
  <message>
   <source>For surveillance, look only for clusters that are still going on. Each then has a recurrence interval: how rarely chance alone would give such an alert.</source>
   <translation>برای نظام مراقبت، تنها خوشه‌هایی را بجویید که هنوز ادامه دارند. در این صورت هر خوشه یک دورهٔ بازگشت دارد که نشان می‌دهد تصادف هر چند دوره یک بار چنین هشداری می‌دهد.</translation>
  </message>
  <message>
   <source>For surveillance: every cluster ends in the last period.</source>
   <translation>برای نظام مراقبت: هر خوشه به دورهٔ آخر ختم می‌شود.</translation>
  </message>
  <message>
   <source>For the Bernoulli model, in place of “Population”.</source>
   <translation>برای مدل برنولی، به‌جای «جمعیت».</translation>
  </message>
  <message>
   <source>For the directly standardised rate. A table of your own overrules it.</source>
   <translation>برای میزان استانداردشدهٔ مستقیم. جدول خودتان بر آن مقدم است.</translation>
  </message>
  <message>
   <source>For the number of people affected. Empty adds up the population layer.</source>
   <translation>برای محاسبهٔ شمار مبتلایان. اگر خالی باشد، لایهٔ جمعیت جمع زده می‌شود.</translation>
  </message>
  <message>
   <source>Frailties were integrated out by Laplace's method, and parameters estimated by maximum likelihood. Hazard ratios and relative hazards and their intervals were averaged over the posterior of the frailty's variance and any range, under weak priors.</source>
   <translation>از شکنندگی‌ها با روش لاپلاس انتگرال گرفته شد و پارامترها با ماکسیمم درستنمایی برآورد شدند. نسبت‌های مخاطره، مخاطره‌های نسبی و بازه‌هایشان روی توزیع پسین واریانس شکنندگی و دامنهٔ آن (اگر داشته باشد)، با پیشین‌های ضعیف، میانگین‌گیری شدند.</translation>
  </message>
  <message>
   <source>Frailty</source>
   <translation>شکنندگی</translation>
  </message>
  <message>
   <source>From a household survey to a prevalence map</source>
   <translation>از آمارگیری خانوار تا نقشهٔ شیوع</translation>
  </message>
  <message>
   <source>From a list of cases to this week's alerts</source>
   <translation>از فهرست موارد تا هشدارهای این هفته</translation>
  </message>
  <message>
   <source>From a prevalence survey to an exceedance map</source>
   <translation>از آمارگیری شیوع تا نقشهٔ احتمال فزونی</translation>
  </message>
  <message>
   <source>From a scan.</source>
   <translation>حاصل یک پویش.</translation>
  </message>
  <message>
   <source>From a spreadsheet of years to a page of maps</source>
   <translation>از صفحه‌گستردهٔ سال‌ها تا صفحه‌ای از نقشه‌ها</translation>
  </message>
  <message>
   <source>From a spreadsheet to a risk map</source>
   <translation>از صفحه‌گسترده تا نقشهٔ خطر</translation>
  </message>
  <message>
   <source>From survey records to a small-area map</source>
   <translation>از رکوردهای آمارگیری تا نقشهٔ کوچک‌ناحیه‌ای</translation>
  </message>
  <message>
   <source>From the Variogram algorithm or the editor. Parameters given below overrule it.</source>
   <translation>از الگوریتم تغییرنگار یا ویرایشگر آن. پارامترهایی که در پایین بدهید بر آن مقدم‌اند.</translation>
  </message>
  <message>
   <source>From the sample</source>
   <translation>از نمونه</translation>
  </message>
  <message>
   <source>From the start to the event, or to the last contact. Leave it empty to give two dates.</source>
   <translation>از آغاز تا پیشامد، یا تا آخرین تماس. برای دادن دو تاریخ، آن را خالی بگذارید.</translation>
  </message>
  <message>
   <source>From {first} to {last} the rate changed by {change} a year ({kind}: {interval}).</source>
   <translation>از {first} تا {last} میزان سالانهٔ {change} تغییر کرده است ({kind}: {interval}).</translation>
  </message>
  <message>
   <source>Funnel plot</source>
   <translation>نمودار قیفی</translation>
  </message>
  <message>
   <source>GB 18030 (Chinese)</source>
   <translation>GB 18030 (چینی)</translation>
  </message>
  <message>
   <source>Gamma prior of the range: scale</source>
   <translation>پیشین گامای دامنه: مقیاس</translation>
  </message>
  <message>
   <source>Gamma prior of the range: shape</source>
   <translation>پیشین گامای دامنه: شکل</translation>
  </message>
  <message>
   <source>Gaussian</source>
   <translation>گاوسی</translation>
  </message>
  <message>
   <source>Gaussian field</source>
   <translation>میدان گاوسی</translation>
  </message>
  <message>
   <source>GeoDa, LISA, local Moran, Getis-Ord, cold spot, spatial outlier</source>
   <translation>GeoDa، LISA، موران محلی، گتیس-ارد، نقطهٔ سرد، داده پرت فضایی</translation>
  </message>
  <message>
   <source>GeoDa, smoothing, Moran's I, funnel plot, exact interval</source>
   <translation>هموارسازی، شاخص موران، نمودار قیفی، بازهٔ دقیق</translation>
  </message>
  <message>
   <source>Getis-Ord Gi*</source>
   <translation>‏Gi* گتیس-ارد</translation>
  </message>
  <message>
   <source>Give a table with a row for each area and period, or a list of cases with their dates. With a population, a cluster has more cases than its people account for. With none, it has more than is usual for its place and its time.</source>
   <translation>جدولی با یک سطر برای هر ناحیه و دوره، یا فهرستی از موارد با تاریخ آن‌ها بدهید. با جمعیت، خوشه بیش از آنچه جمعیتش توضیح می‌دهد مورد دارد. بدون جمعیت، بیش از حد معمول آن مکان و آن زمان مورد دارد.</translation>
  </message>
  <message>
   <source>Give either “Population points” or “Population raster”, but not both.</source>
   <translation>یا «نقطه‌های جمعیت» را بدهید یا «رستر جمعیت» را، نه هر دو را.</translation>
  </message>
  <message>
   <source>Give the heading of the key's column as “Key in the table”.</source>
   <translation>عنوان ستون کلید را در «کلید در جدول» بنویسید.</translation>
  </message>
  <message>
   <source>Gives crude rates with exact intervals, or smooths them by empirical Bayes.</source>
   <translation>میزان‌های خام را با بازهٔ دقیق می‌دهد، یا آن‌ها را با بیز تجربی هموار می‌کند.</translation>
  </message>
  <message>
   <source>Global empirical Bayes</source>
   <translation>بیز تجربی سراسری</translation>
  </message>
  <message>
   <source>Gregorian</source>
   <translation>میلادی</translation>
  </message>
  <message>
   <source>Gregorian or Solar Hijri, such as 2021-03-25 or 1400/01/05. Times are then in days.</source>
   <translation>میلادی یا هجری شمسی، مانند ۱۴۰۰/۰۱/۰۵. در این صورت زمان‌ها به روزند.</translation>
  </message>
  <message>
   <source>Gregorian or Solar Hijri. It may be only a year or a month. Empty makes no periods.</source>
   <translation>میلادی یا هجری شمسی. می‌تواند فقط سال یا ماه باشد. اگر خالی باشد، دوره‌ای ساخته نمی‌شود.</translation>
  </message>
  <message>
   <source>Groups for the survival curves</source>
   <translation>گروه‌های منحنی بقا</translation>
  </message>
  <message>
   <source>Hazard ratio</source>
   <translation>نسبت مخاطره</translation>
  </message>
  <message>
   <source>Hazards are not proportional for {terms} (p below {level}): the effect changes with time, and the hazard ratio is only an average. To adjust for such a field without that assumption, choose it as “Stratify by”, in groups if it is a number.</source>
   <translation>مخاطره‌ها برای {terms} متناسب نیستند (p کمتر از {level}): اثر با زمان تغییر می‌کند و نسبت مخاطره فقط یک میانگین است. برای تعدیل چنین فیلدی بدون این فرض، آن را در «طبقه‌بندی بر پایهٔ» برگزینید؛ اگر عدد است، به‌صورت گروه‌بندی‌شده.</translation>
  </message>
  <message>
   <source>Headings such as “deaths 0-4” or “2020” become rows, with a field age or year. That is done unasked if you choose a field that only it would make.</source>
   <translation>سرستون‌هایی مانند «deaths 0-4» یا «2020» به سطر تبدیل می‌شوند و فیلد age یا year می‌گیرند. اگر فیلدی را برگزینید که تنها از این راه ساخته می‌شود، این کار خودکار انجام می‌گیرد.</translation>
  </message>
  <message>
   <source>Held-out deviance</source>
   <translation>کیبش در داده‌های کنارگذاشته</translation>
  </message>
  <message>
   <source>High among high</source>
   <translation>بالا در میان بالاها</translation>
  </message>
  <message>
   <source>High among low</source>
   <translation>بالا در میان پایین‌ها</translation>
  </message>
  <message>
   <source>High or low risk</source>
   <translation>خطر بالا یا پایین</translation>
  </message>
  <message>
   <source>High risk</source>
   <translation>خطر بالا</translation>
  </message>
  <message>
   <source>Highest</source>
   <translation>بالاترین‌ها</translation>
  </message>
  <message>
   <source>Highest and lowest places</source>
   <translation>بالاترین و پایین‌ترین مکان‌ها</translation>
  </message>
  <message>
   <source>Hold</source>
   <translation>ثابت</translation>
  </message>
  <message>
   <source>Hot and cold spots</source>
   <translation>نقاط داغ و سرد</translation>
  </message>
  <message>
   <source>Hot spot</source>
   <translation>نقطهٔ داغ</translation>
  </message>
  <message>
   <source>Hot spots</source>
   <translation>نقاط داغ</translation>
  </message>
  <message>
   <source>Hot spots need at least 4 areas with data, some of them neighbours, and values that differ. Check the fields, and that the polygons touch.</source>
   <translation>نقاط داغ به دست‌کم ۴ ناحیهٔ دارای داده نیاز دارد که برخی همسایه باشند و مقدارهایشان یکسان نباشد. فیلدها و تماس چندضلعی‌ها را بررسی کنید.</translation>
  </message>
  <message>
   <source>How many maps with no cluster are simulated, to find the p-values.</source>
   <translation>شمار نقشه‌های بدون خوشه که برای یافتن پی‌مقدارها شبیه‌سازی می‌شوند.</translation>
  </message>
  <message>
   <source>How many of the nearest observations each estimate uses. 0 means all.</source>
   <translation>شمار نزدیک‌ترین مشاهده‌هایی که در هر برآورد به کار می‌رود. ۰ یعنی همه.</translation>
  </message>
  <message>
   <source>How many of the nearest observations each estimate uses. 0 means all. Empty means all up to 1,000 places, and 32 beyond that.</source>
   <translation>شمار نزدیک‌ترین مشاهده‌هایی که در هر برآورد به کار می‌رود. ۰ یعنی همه. خالی یعنی تا ۱۰۰۰ مکان همه، و پس از آن ۳۲.</translation>
  </message>
  <message>
   <source>How many people each record stands for. Empty counts every record as one.</source>
   <translation>هر رکورد نمایندهٔ چند نفر است. اگر خالی باشد، هر رکورد یک نفر به شمار می‌آید.</translation>
  </message>
  <message>
   <source>How many years the cases were counted over. Use 1 if the population is person-years.</source>
   <translation>موارد در چند سال شمرده شده‌اند. اگر جمعیت به نفر-سال است، ۱ بگذارید.</translation>
  </message>
  <message>
   <source>How unlike two places are, by the distance between them. Larger dots rest on more pairs. A likelihood fit uses the data themselves, so its curve need not pass through the dots.</source>
   <translation>ناهمانندی دو مکان بر حسب فاصلهٔ آن‌ها. نقطه‌های بزرگ‌تر بر زوج‌های بیشتری استوارند. برازش درستنمایی از خود داده‌ها استفاده می‌کند، پس لازم نیست منحنی آن از نقطه‌ها بگذرد.</translation>
  </message>
  <message>
   <source>ISO week</source>
   <translation>هفتهٔ ISO</translation>
  </message>
  <message>
   <source>Ideal</source>
   <translation>مطلوب</translation>
  </message>
  <message>
   <source>If risk were the same everywhere, only 5% of places would fall outside the solid lines.</source>
   <translation>اگر خطر همه‌جا یکسان بود، فقط ۵٪ مکان‌ها بیرون از خط‌های پیوسته می‌افتادند.</translation>
  </message>
  <message>
   <source>If the errors are normal, the dots follow the line.</source>
   <translation>اگر خطاها نرمال باشند، نقطه‌ها روی خط می‌افتند.</translation>
  </message>
  <message>
   <source>Improves survey estimates for small areas, and estimates areas with no sample.</source>
   <translation>برآوردهای آمارگیری را برای ناحیه‌های کوچک بهبود می‌دهد و ناحیه‌های بدون نمونه را برآورد می‌کند.</translation>
  </message>
  <message>
   <source>In degrees clockwise from north. A value is held fixed.</source>
   <translation>به درجه، ساعتگرد از شمال. مقدار داده‌شده ثابت می‌ماند.</translation>
  </message>
  <message>
   <source>In degrees, for a list that has neither keys nor points.</source>
   <translation>به درجه، برای فهرستی که نه کلید دارد و نه نقطه.</translation>
  </message>
  <message>
   <source>In each row. Leave it empty if only each area's total is known, and give reference rates.</source>
   <translation>در هر سطر. اگر فقط کل موارد هر ناحیه معلوم است، آن را خالی بگذارید و میزان‌های مرجع بدهید.</translation>
  </message>
  <message>
   <source>In each row. Leave it empty if you give a table of populations.</source>
   <translation>در هر سطر. اگر جدول جمعیت می‌دهید، آن را خالی بگذارید.</translation>
  </message>
  <message>
   <source>In each row. With no population at all, the permutation model is used.</source>
   <translation>در هر سطر. اگر هیچ جمعیتی داده نشود، مدل جایگشتی به کار می‌رود.</translation>
  </message>
  <message>
   <source>In each row: the people at risk, expected counts, or the number tested.</source>
   <translation>در هر سطر: جمعیت در معرض خطر، موارد مورد انتظار، یا شمار آزمون‌شدگان.</translation>
  </message>
  <message>
   <source>In kilometres, unless “Distances” says otherwise. Empty sets no limit.</source>
   <translation>به کیلومتر، مگر آنکه در «فاصله‌ها» جز این آمده باشد. خالی یعنی بدون محدودیت.</translation>
  </message>
  <message>
   <source>In percent of the expected cases, up to 50. Choose it before you see the result.</source>
   <translation>به درصد از موارد مورد انتظار، حداکثر ۵۰. آن را پیش از دیدن نتیجه برگزینید.</translation>
  </message>
  <message>
   <source>In periods. Empty means half of them.</source>
   <translation>بر حسب دوره. خالی یعنی نیمی از دوره‌ها.</translation>
  </message>
  <message>
   <source>In squared units of the result. A value is held fixed; empty is estimated.</source>
   <translation>به توان دوم واحد نتیجه. مقدار داده‌شده ثابت می‌ماند؛ اگر خالی باشد برآورد می‌شود.</translation>
  </message>
  <message>
   <source>In the result, estimate is the model's prevalence, direct is that of the district's own records, and n is their number. Districts with no record are flagged no_data, and their estimates come from their neighbours and the covariates.</source>
   <translation>در نتیجه، estimate شیوع بر پایهٔ مدل است، direct شیوع در رکوردهای خود ناحیه، و n شمار آن رکوردها. ناحیه‌های بدون رکورد نشان no_data می‌گیرند و برآورد آن‌ها از همسایه‌ها و متغیرهای کمکی می‌آید.</translation>
  </message>
  <message>
   <source>In the result, estimate is the risk, low95 and high95 are its 95% interval, and p_exceed is the probability that the true risk is above the threshold. For a disease that depends on age, standardise first, and give the expected counts as the population.</source>
   <translation>در نتیجه، estimate خطر است، low95 و high95 بازهٔ ۹۵٪ آن هستند و p_exceed احتمال آن است که خطر واقعی از آستانه بیشتر باشد. برای بیماری وابسته به سن، نخست استانداردسازی کنید و موارد مورد انتظار را به‌جای جمعیت بدهید.</translation>
  </message>
  <message>
   <source>In the result, estimate is the risk, low95 and high95 are its 95% interval, and p_exceed is the probability that the true risk is above the threshold. Read the risk map beside the variance map: where the variance is high, the risk is less sure.</source>
   <translation>در نتیجه، estimate خطر است، low95 و high95 بازهٔ ۹۵٪ آن، و p_exceed احتمال این‌که خطر واقعی از آستانه بیشتر باشد. نقشهٔ خطر را کنار نقشهٔ واریانس بخوانید: هرجا واریانس زیاد است، برآورد خطر نامطمئن‌تر است.</translation>
  </message>
  <message>
   <source>In the sampled areas, the median coefficient of variation is {direct} for the direct estimates and {model} for the model's.</source>
   <translation>در ناحیه‌های دارای نمونه، میانهٔ ضریب تغییرات برای برآوردهای مستقیم {direct} و برای برآوردهای مدل {model} است.</translation>
  </message>
  <message>
   <source>In the sampled areas, the median standard error is {direct} for the direct estimates and {model} for the model's.</source>
   <translation>در ناحیه‌های دارای نمونه، میانهٔ خطای معیار برای برآوردهای مستقیم {direct} و برای برآوردهای مدل {model} است.</translation>
  </message>
  <message>
   <source>In the table of neighbours, “{field}” holds “{value}” ({rows}), which no area has in “{key}”. Correct it, or remove the pair.</source>
   <translation>در جدول همسایگی، «{field}» مقدار «{value}» دارد ({rows}) که هیچ ناحیه‌ای آن را در «{key}» ندارد. آن را اصلاح کنید، یا این زوج را بردارید.</translation>
  </message>
  <message>
   <source>In the units of the layer's CRS. Empty gives about 500 cells along the longer side.</source>
   <translation>به واحد سامانهٔ مختصات لایه. اگر خالی باشد، ضلع بلندتر حدود ۵۰۰ یاخته خواهد داشت.</translation>
  </message>
  <message>
   <source>In the units of the result. Empty draws the edges of the legend's classes.</source>
   <translation>به واحد نتیجه. اگر خالی باشد، مرز رده‌های راهنمای نقشه رسم می‌شود.</translation>
  </message>
  <message>
   <source>In the units of “Distances”: the a of exp(-h/a), or of the spherical model. A value is held fixed; empty is estimated.</source>
   <translation>به واحد «فاصله‌ها»: پارامتر a در مدل نمایی یا کروی. مقدار داده‌شده ثابت می‌ماند؛ اگر خالی باشد برآورد می‌شود.</translation>
  </message>
  <message>
   <source>In {count} areas the sum of “{field}” is missing, because a part of it is. If a blank or a dash means zero, set “What means zero”.</source>
   <translation>در {count} ناحیه مجموع «{field}» نامعلوم است، زیرا بخشی از آن نامعلوم است. اگر خانهٔ خالی یا خط تیره به معنای صفر است، «نشانهٔ صفر» را تنظیم کنید.</translation>
  </message>
  <message>
   <source>In “{field}” the comma was read as a thousands separator, so “{value}” is {number}. If it marks decimals, set “Decimal separator”.</source>
   <translation>در «{field}» ویرگول جداکنندهٔ هزارگان خوانده شد، پس «{value}» یعنی {number}. اگر نشانهٔ اعشار است، «جداکنندهٔ اعشار» را تعیین کنید.</translation>
  </message>
  <message>
   <source>In “{field}” the point was read as a decimal mark, as in “{value}”. If it marks thousands, set “Decimal separator”.</source>
   <translation>در «{field}» نقطه ممیز خوانده شد، مانند «{value}». اگر جداکنندهٔ هزارگان است، «جداکنندهٔ اعشار» را تنظیم کنید.</translation>
  </message>
  <message>
   <source>In “{field}”, flags after numbers were ignored, so “{value}” is {number}.</source>
   <translation>در «{field}» نشانه‌های پس از عددها نادیده گرفته شد؛ پس «{value}» برابر {number} است.</translation>
  </message>
  <message>
   <source>In “{field}”, the age groups {values} hold people that other groups hold too, so their {count} rows were left out.</source>
   <translation>در «{field}» گروه‌های سنی {values} افرادی را در بر دارند که در گروه‌های دیگر هم هستند؛ پس {count} سطر آن‌ها کنار گذاشته شد.</translation>
  </message>
  <message>
   <source>In “{field}”, the age groups “{first}” and “{second}” overlap or leave a gap. Remove any subtotal, and give every age once.</source>
   <translation>در «{field}»، گروه‌های سنی «{first}» و «{second}» همپوشانی یا فاصله دارند. جمع‌های جزئی را بردارید و هر سن را یک بار بیاورید.</translation>
  </message>
  <message>
   <source>In “{name}”, “{key}” is missing or wrong ({value}). Correct it, or save the variogram again.</source>
   <translation>در «{name}»، «{key}» نیست یا نادرست است ({value}). آن را اصلاح کنید، یا تغییرنگار را دوباره ذخیره کنید.</translation>
  </message>
  <message>
   <source>In “{name}”: {problem}</source>
   <translation>در «{name}»: {problem}</translation>
  </message>
  <message>
   <source>In “{setting}” the point {point} ({rows}) cannot lie in the layer's CRS, {crs}. Correct the CRS or the coordinates.</source>
   <translation>در «{setting}» نقطهٔ {point} ({rows}) نمی‌تواند در سامانهٔ مختصات لایه، {crs}، باشد. سامانهٔ مختصات یا مختصات را اصلاح کنید.</translation>
  </message>
  <message>
   <source>Include an intercept</source>
   <translation>مدل عرض از مبدأ داشته باشد</translation>
  </message>
  <message>
   <source>Independent</source>
   <translation>مستقل</translation>
  </message>
  <message>
   <source>Inside the 95% interval</source>
   <translation>درون بازهٔ ۹۵٪</translation>
  </message>
  <message>
   <source>Intercept</source>
   <translation>عرض از مبدأ</translation>
  </message>
  <message>
   <source>Interpolates a measured value to a continuous surface, with its variance.</source>
   <translation>مقداری اندازه‌گیری‌شده را به رویه‌ای پیوسته، همراه با واریانس آن، درون‌یابی می‌کند.</translation>
  </message>
  <message>
   <source>Intervals of means use Student's t where the variance is the area's own.</source>
   <translation>هر جا واریانس از دادهٔ خود ناحیه است، بازهٔ میانگین بر پایهٔ توزیع t استیودنت است.</translation>
  </message>
  <message>
   <source>Intervals of proportions are exact binomial ones for the effective sample size (Korn and Graubard 1998).</source>
   <translation>بازهٔ نسبت‌ها، بازهٔ دقیق دوجمله‌ای برای حجم نمونهٔ مؤثر است (کورن و گراوبارد، ۱۹۹۸).</translation>
  </message>
  <message>
   <source>Intervals use Student's t, with Satterthwaite's degrees of freedom.</source>
   <translation>بازه‌ها بر پایهٔ توزیع t استیودنت، با درجهٔ آزادی ساترتویت، هستند.</translation>
  </message>
  <message>
   <source>Intervals, and probabilities of exceeding {threshold}, take the kriging error to be normal and the variogram to be known.</source>
   <translation>در بازه‌ها و احتمال‌های فزونی از {threshold}، خطای کریگیدن نرمال و تغییرنگار معلوم فرض شده است.</translation>
  </message>
  <message>
   <source>Intervals, and probabilities of exceeding {threshold}, take the value at each place to be log-normal, with Student's t for its logarithm where the variogram was fitted.</source>
   <translation>در بازه‌ها و احتمال‌های فزونی از {threshold}، مقدار هر مکان لگ‌نرمال فرض شده و، اگر تغییرنگار برازش یافته باشد، برای لگاریتم آن توزیع تی استیودنت به کار رفته است.</translation>
  </message>
  <message>
   <source>Inverse gamma prior of the field's deviation: scale</source>
   <translation>پیشین گامای وارون انحراف معیار میدان: مقیاس</translation>
  </message>
  <message>
   <source>Inverse gamma prior of the field's deviation: shape</source>
   <translation>پیشین گامای وارون انحراف معیار میدان: شکل</translation>
  </message>
  <message>
   <source>It copes with titles, subtotals, merged cells and decimal commas. Keys match whatever their case, spaces, leading zeros or Arabic letters, but no spelling is guessed: look through the unmatched rows, which come with the nearest name.</source>
   <translation>عنوان‌ها، جمع‌های جزئی، خانه‌های ادغام‌شده و ویرگول اعشاری را می‌شناسد. کلیدها فارغ از بزرگی حروف، فاصله، صفرهای آغازین و حروف عربی تطبیق می‌یابند، اما هیچ املایی حدس زده نمی‌شود: سطرهای تطبیق‌نیافته را، که نزدیک‌ترین نام همراه آن‌هاست، مرور کنید.</translation>
  </message>
  <message>
   <source>It fits the methods that suit your data, scores them on cases that they did not see, and blends them by their scores. The report says which places are high under every method, whether there is a cluster, and why it chose as it did.</source>
   <translation>روش‌های مناسب داده‌های شما را برازش می‌دهد، آن‌ها را با مواردی که ندیده‌اند می‌سنجد و بر پایهٔ امتیازشان ترکیب می‌کند. گزارش می‌گوید کدام مکان‌ها در همهٔ روش‌ها پرخطرند، آیا خوشه‌ای هست و دلیل این انتخاب چیست.</translation>
  </message>
  <message>
   <source>It follows the place's name. If empty, a field called province or state is used.</source>
   <translation>پس از نام مکان می‌آید. اگر خالی باشد، فیلدی با نام استان، province یا state به کار می‌رود.</translation>
  </message>
  <message>
   <source>It has the strata's fields under the same names. Empty uses the rates of all the areas together.</source>
   <translation>فیلدهای طبقه‌ها را با همان نام‌ها دارد. اگر خالی باشد، میزان‌های همهٔ ناحیه‌ها روی‌هم به کار می‌رود.</translation>
  </message>
  <message>
   <source>It has {observed} cases where {expected} were expected.</source>
   <translation>این خوشه {observed} مورد دارد، در حالی که {expected} مورد انتظار می‌رفت.</translation>
  </message>
  <message>
   <source>It is grouped. Empty takes a stratum of numbers that is called age.</source>
   <translation>گروه‌بندی می‌شود. اگر خالی باشد، طبقه‌ای عددی به نام «سن» یا age به کار می‌رود.</translation>
  </message>
  <message>
   <source>It lies about {place}.</source>
   <translation>این خوشه پیرامون {place} است.</translation>
  </message>
  <message>
   <source>It needs polygons that touch.</source>
   <translation>به چندضلعی‌های هم‌مرز نیاز دارد.</translation>
  </message>
  <message>
   <source>It takes no covariates.</source>
   <translation>متغیر کمکی نمی‌پذیرد.</translation>
  </message>
  <message>
   <source>It was closed skew-normal (Motarjem 2021), with the truncation handled by expectation propagation.</source>
   <translation>این میدان چوله نرمال بسته بود (مترجم، ۲۰۲۱) و بریدگی آن با انتشار امید تقریب زده شد.</translation>
  </message>
  <message>
   <source>It was fitted by restricted maximum likelihood with weak priors.</source>
   <translation>این مدل با ماکسیمم درستنمایی مقید و پیشین‌های ضعیف برازش داده شد.</translation>
  </message>
  <message>
   <source>It was fitted to the empirical variogram by ordinary least squares.</source>
   <translation>این مدل با کمترین توان‌های دوم معمولی به تغییرنگار تجربی برازش داده شد.</translation>
  </message>
  <message>
   <source>It was fitted to the empirical variogram by weighted least squares.</source>
   <translation>این مدل با کمترین توان‌های دوم وزنی به تغییرنگار تجربی برازش داده شد.</translation>
  </message>
  <message>
   <source>It was the best of {count} models.</source>
   <translation>این مدل در میان {count} مدل بهترین بود.</translation>
  </message>
  <message>
   <source>It weights the overall mean. Empty takes the sum of each area's weights.</source>
   <translation>وزن ناحیه‌ها در میانگین کل است. اگر خالی باشد، مجموع وزن‌های هر ناحیه به کار می‌رود.</translation>
  </message>
  <message>
   <source>It would be slow with more than {most} places.</source>
   <translation>با بیش از {most} مکان کند می‌شود.</translation>
  </message>
  <message>
   <source>Its correlation from one period to the next</source>
   <translation>همبستگی آن از دوره‌ای به دورهٔ بعد</translation>
  </message>
  <message>
   <source>Its key matches no area</source>
   <translation>کلید آن با هیچ ناحیه‌ای تطبیق ندارد</translation>
  </message>
  <message>
   <source>Its p-value is {p}.</source>
   <translation>پی‌مقدار آن {p} است.</translation>
  </message>
  <message>
   <source>Its parameters were given, not estimated.</source>
   <translation>پارامترهای آن داده شده بودند و برآورد نشدند.</translation>
  </message>
  <message>
   <source>Its spatial dependence</source>
   <translation>وابستگی فضایی آن</translation>
  </message>
  <message>
   <source>Its time is {period}.</source>
   <translation>زمان آن {period} است.</translation>
  </message>
  <message>
   <source>Join a spreadsheet</source>
   <translation>پیوند صفحه‌گسترده</translation>
  </message>
  <message>
   <source>Joined areas</source>
   <translation>ناحیه‌های پیوندخورده</translation>
  </message>
  <message>
   <source>Kaplan-Meier.</source>
   <translation>کاپلان-مایر.</translation>
  </message>
  <message>
   <source>Keep it once</source>
   <translation>یک بار نگه داشته شود</translation>
  </message>
  <message>
   <source>Kept after a third as many to warm up.</source>
   <translation>پس از دورهٔ گرم‌سازی به اندازهٔ یک‌سوم آن نگه داشته می‌شود.</translation>
  </message>
  <message>
   <source>Key</source>
   <translation>کلید</translation>
  </message>
  <message>
   <source>Key in the table</source>
   <translation>کلید در جدول</translation>
  </message>
  <message>
   <source>Key of the areas</source>
   <translation>کلید ناحیه‌ها</translation>
  </message>
  <message>
   <source>Key, in the table of populations</source>
   <translation>کلید، در جدول جمعیت</translation>
  </message>
  <message>
   <source>Keys that match but for {cause}: {count}. So “{row}” was taken for “{area}”.</source>
   <translation>کلیدهایی که جز در {cause} تطبیق دارند: {count}. پس «{row}» همان «{area}» گرفته شد.</translation>
  </message>
  <message>
   <source>Kilometres on the ground</source>
   <translation>کیلومتر روی زمین</translation>
  </message>
  <message>
   <source>Kind of data</source>
   <translation>نوع داده</translation>
  </message>
  <message>
   <source>Kind of sampling variance</source>
   <translation>نوع واریانس نمونه‌گیری</translation>
  </message>
  <message>
   <source>Known total</source>
   <translation>مجموع معلوم</translation>
  </message>
  <message>
   <source>Krige with this model</source>
   <translation>کریگیدن با این مدل</translation>
  </message>
  <message>
   <source>Kriging</source>
   <translation>کریگیدن</translation>
  </message>
  <message>
   <source>Label the boundaries with</source>
   <translation>فیلد برچسب مرزها</translation>
  </message>
  <message>
   <source>Language of legends and report</source>
   <translation>زبان راهنمای نقشه و گزارش</translation>
  </message>
  <message>
   <source>Largest cluster</source>
   <translation>بزرگ‌ترین خوشه</translation>
  </message>
  <message>
   <source>Largest radius</source>
   <translation>بزرگ‌ترین شعاع</translation>
  </message>
  <message>
   <source>Last date</source>
   <translation>آخرین تاریخ</translation>
  </message>
  <message>
   <source>Latitude</source>
   <translation>عرض جغرافیایی</translation>
  </message>
  <message>
   <source>Least certain: variance above {value}</source>
   <translation>کمترین قطعیت: واریانس بیش از {value}</translation>
  </message>
  <message>
   <source>Least squares found no variation beyond chance, so the variances leave out any real difference between places and may be too small. Fit by likelihood instead.</source>
   <translation>روش کمترین توان‌های دوم تغییری فراتر از تصادف نیافت، پس واریانس‌ها تفاوت واقعی میان مکان‌ها را در بر ندارند و شاید بیش از حد کوچک باشند. با درستنمایی برازش دهید.</translation>
  </message>
  <message>
   <source>Least squares needs at least {needed} lags that hold pairs of places, but there are {count}. Raise the maximum distance, or fit by likelihood.</source>
   <translation>روش کمترین توان‌های دوم دست‌کم به {needed} گامِ دارای زوج مکان نیاز دارد، اما {count} گام هست. بیشترین فاصله را افزایش دهید، یا با درستنمایی برازش دهید.</translation>
  </message>
  <message>
   <source>Leave it empty only if you give “Value” instead.</source>
   <translation>تنها هنگامی آن را خالی بگذارید که به‌جایش «مقدار» را می‌دهید.</translation>
  </message>
  <message>
   <source>Leave them out</source>
   <translation>کنار گذاشته شوند</translation>
  </message>
  <message>
   <source>Leave-one-out checks</source>
   <translation>اعتبارسنجی متقابل</translation>
  </message>
  <message>
   <source>Leave-one-out deviance</source>
   <translation>کیبش با حذف تک‌تک داده‌ها</translation>
  </message>
  <message>
   <source>Left out: {reason}</source>
   <translation>کنار گذاشته شد: {reason}</translation>
  </message>
  <message>
   <source>Length of a period</source>
   <translation>طول هر دوره</translation>
  </message>
  <message>
   <source>Let the range depend on direction</source>
   <translation>دامنه به جهت وابسته باشد (ناهمسانگردی)</translation>
  </message>
  <message>
   <source>Level</source>
   <translation>تراز</translation>
  </message>
  <message>
   <source>Likelihood</source>
   <translation>درستنمایی</translation>
  </message>
  <message>
   <source>Line {line} of “{name}” has {count} cells, but the header has {header}. A separator inside a value, such as a decimal comma, needs quotation marks round the value.</source>
   <translation>سطر {line} از «{name}» دارای {count} خانه است، اما سرستون {header} خانه دارد. مقداری که جداکننده، مانند ویرگول اعشار، درون آن است باید میان علامت نقل‌قول بیاید.</translation>
  </message>
  <message>
   <source>List of cases</source>
   <translation>فهرست موارد</translation>
  </message>
  <message>
   <source>Load sample data</source>
   <translation>بارگذاری داده‌های نمونه</translation>
  </message>
  <message>
   <source>Local Moran</source>
   <translation>موران محلی</translation>
  </message>
  <message>
   <source>Local empirical Bayes</source>
   <translation>بیز تجربی محلی</translation>
  </message>
  <message>
   <source>Log</source>
   <translation>لگاریتم</translation>
  </message>
  <message>
   <source>Log hazard ratio of x</source>
   <translation>لگاریتم نسبت مخاطرهٔ x</translation>
  </message>
  <message>
   <source>Log likelihood ratio</source>
   <translation>لگاریتم نسبت درستنمایی</translation>
  </message>
  <message>
   <source>Log-likelihood</source>
   <translation>لگاریتم درستنمایی</translation>
  </message>
  <message>
   <source>Logit</source>
   <translation>لوجیت</translation>
  </message>
  <message>
   <source>Longest cluster</source>
   <translation>طولانی‌ترین خوشه</translation>
  </message>
  <message>
   <source>Longitude</source>
   <translation>طول جغرافیایی</translation>
  </message>
  <message>
   <source>Look for</source>
   <translation>جست‌وجوی</translation>
  </message>
  <message>
   <source>Low among high</source>
   <translation>پایین در میان بالاها</translation>
  </message>
  <message>
   <source>Low among low</source>
   <translation>پایین در میان پایین‌ها</translation>
  </message>
  <message>
   <source>Low risk</source>
   <translation>خطر پایین</translation>
  </message>
  <message>
   <source>Lower 95% limit</source>
   <translation>کران پایین ۹۵٪</translation>
  </message>
  <message>
   <source>Lowest</source>
   <translation>پایین‌ترین‌ها</translation>
  </message>
  <message>
   <source>MCMC</source>
   <translation>مونت‌کارلوی زنجیر مارکوفی</translation>
  </message>
  <message>
   <source>MCMC chains</source>
   <translation>شمار زنجیرهای مارکوف</translation>
  </message>
  <message>
   <source>MCMC is exact but slower; its report compares it with approximate Bayes.</source>
   <translation>مونت‌کارلوی زنجیر مارکوفی دقیق اما کندتر است؛ گزارش آن، نتیجه را با بیز تقریبی مقایسه می‌کند.</translation>
  </message>
  <message>
   <source>MCMC needs at least 1 chain, and at least 20 draws in each.</source>
   <translation>مونت‌کارلوی زنجیر مارکوفی دست‌کم به ۱ زنجیر و ۲۰ نمونه در هر زنجیر نیاز دارد.</translation>
  </message>
  <message>
   <source>Made with Pahneh {version} on {date}</source>
   <translation>ساخته‌شده با پهنه {version} در تاریخ {date}</translation>
  </message>
  <message>
   <source>Many cases may only mean many people. To compare areas, map rates.</source>
   <translation>زیاد بودن موارد شاید تنها نشانهٔ زیاد بودن جمعیت باشد. برای مقایسهٔ ناحیه‌ها، نقشهٔ میزان‌ها را رسم کنید.</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>نقشه</translation>
  </message>
  <message>
   <source>Map disease risk</source>
   <translation>پهنه‌بندی خطر بیماری</translation>
  </message>
  <message>
   <source>Maps risk or prevalence from counts and covariates, with a spatial mixed model.</source>
   <translation>خطر یا شیوع را از روی شمارها و متغیرهای کمکی، با یک مدل آمیختهٔ فضایی، پهنه‌بندی می‌کند.</translation>
  </message>
  <message>
   <source>Marks the areas whose neighbours are unusually high or low.</source>
   <translation>ناحیه‌هایی را مشخص می‌کند که همسایگانشان به‌طور نامعمول بالا یا پایین هستند.</translation>
  </message>
  <message>
   <source>Mask</source>
   <translation>ماسک</translation>
  </message>
  <message>
   <source>Matheron</source>
   <translation>ماترون</translation>
  </message>
  <message>
   <source>Matérn 3/2</source>
   <translation>مترن ۱/۵</translation>
  </message>
  <message>
   <source>Matérn 5/2</source>
   <translation>مترن ۲/۵</translation>
  </message>
  <message>
   <source>Maximum distance</source>
   <translation>بیشترین فاصله</translation>
  </message>
  <message>
   <source>Maximum likelihood</source>
   <translation>ماکسیمم درستنمایی</translation>
  </message>
  <message>
   <source>Mean absolute relative error</source>
   <translation>میانگین خطای نسبی مطلق</translation>
  </message>
  <message>
   <source>Mean count</source>
   <translation>میانگین شمار</translation>
  </message>
  <message>
   <source>Mean error</source>
   <translation>میانگین خطا</translation>
  </message>
  <message>
   <source>Mean relative difference</source>
   <translation>میانگین اختلاف نسبی</translation>
  </message>
  <message>
   <source>Mean squared errors came from the second-order approximation.</source>
   <translation>میانگین توان دوم خطاها از تقریب مرتبهٔ دوم به دست آمد.</translation>
  </message>
  <message>
   <source>Mean squared errors came from {count} parametric bootstrap replicates.</source>
   <translation>میانگین توان دوم خطاها از {count} تکرار بوت‌استرپ پارامتری به دست آمد.</translation>
  </message>
  <message>
   <source>Measures how quickly places become unlike with distance, and fits a model to it.</source>
   <translation>می‌سنجد که مکان‌ها با افزایش فاصله چه تند ناهمانند می‌شوند، و مدلی به آن برازش می‌دهد.</translation>
  </message>
  <message>
   <source>Members</source>
   <translation>اعضا</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>روش</translation>
  </message>
  <message>
   <source>Method of moments</source>
   <translation>روش گشتاورها</translation>
  </message>
  <message>
   <source>Method: {method}. Crude rates have exact Poisson intervals; empirical Bayes rates follow Marshall (1991), with intervals from a Poisson log-normal model.</source>
   <translation>روش: {method}. میزان‌های خام بازهٔ دقیق پواسنی دارند؛ میزان‌های بیز تجربی به روش مارشال (۱۹۹۱) و با بازه‌هایی از مدل پواسن لگ‌نرمال هستند.</translation>
  </message>
  <message>
   <source>Method: {method}. Made with Pahneh {version}.</source>
   <translation>روش: {method}. ساخته‌شده با پهنه، نسخهٔ {version}.</translation>
  </message>
  <message>
   <source>Methods compared, best first</source>
   <translation>مقایسهٔ روش‌ها، به ترتیب برتری</translation>
  </message>
  <message>
   <source>Methods under which it is high</source>
   <translation>شمار روش‌هایی که آن را پرخطر می‌دانند</translation>
  </message>
  <message>
   <source>Methods, for a paper</source>
   <translation>روش‌ها، برای مقاله</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>مدل</translation>
  </message>
  <message>
   <source>Model estimate</source>
   <translation>برآورد مدل</translation>
  </message>
  <message>
   <source>Model parameters</source>
   <translation>پارامترهای مدل</translation>
  </message>
  <message>
   <source>Models compared, best first</source>
   <translation>مقایسهٔ مدل‌ها، از بهترین</translation>
  </message>
  <message>
   <source>Month</source>
   <translation>ماه</translation>
  </message>
  <message>
   <source>Moran's I</source>
   <translation>شاخص موران</translation>
  </message>
  <message>
   <source>Moran's I is {value}, with a p-value of {p}.</source>
   <translation>شاخص موران {value} است، با پی‌مقدار برابر {p}.</translation>
  </message>
  <message>
   <source>N</source>
   <translation>شمال</translation>
  </message>
  <message>
   <source>Name in scripts</source>
   <translation>نام در اسکریپت</translation>
  </message>
  <message>
   <source>Name of the layout</source>
   <translation>نام صفحه‌آرایی</translation>
  </message>
  <message>
   <source>Names of places</source>
   <translation>نام مکان‌ها</translation>
  </message>
  <message>
   <source>Names the places in messages and the report. If empty, a likely field is used.</source>
   <translation>مکان‌ها در پیام‌ها و گزارش با این فیلد نامیده می‌شوند. اگر خالی باشد، فیلدی مناسب برگزیده می‌شود.</translation>
  </message>
  <message>
   <source>Nearest name</source>
   <translation>نزدیک‌ترین نام</translation>
  </message>
  <message>
   <source>Neighbouring places are more alike than chance would make them.</source>
   <translation>مکان‌های همسایه بیش از آنچه تصادف ایجاب می‌کند همانندند.</translation>
  </message>
  <message>
   <source>Neighbours</source>
   <translation>همسایه‌ها</translation>
  </message>
  <message>
   <source>Neighbours are areas that share</source>
   <translation>معیار همسایگی</translation>
  </message>
  <message>
   <source>Neighbours need a layer of polygons, or a “Table of neighbours”.</source>
   <translation>همسایگی به لایه‌ای از چندضلعی‌ها یا به «جدول همسایگی» نیاز دارد.</translation>
  </message>
  <message>
   <source>Ningdu, a place to predict at in China</source>
   <translation>نینگدو، مکانی برای پیشگویی در چین</translation>
  </message>
  <message>
   <source>No</source>
   <translation>خیر</translation>
  </message>
  <message>
   <source>No allowance was made for testing so many, so chance alone would mark up to {count}.</source>
   <translation>شمار زیاد آزمون‌ها در نظر گرفته نشده است، پس تصادف به‌تنهایی تا {count} ناحیه را مشخص می‌کند.</translation>
  </message>
  <message>
   <source>No area has a neighbour, so the effects cannot be spatial. Give polygons that touch or a table of neighbours, or choose independent effects.</source>
   <translation>هیچ ناحیه‌ای همسایه ندارد، پس اثرها نمی‌توانند فضایی باشند. چندضلعی‌های هم‌مرز یا جدول همسایگی بدهید، یا اثرهای مستقل را برگزینید.</translation>
  </message>
  <message>
   <source>No area has a neighbour. Choose a layer of polygons that touch, or give a table of neighbours.</source>
   <translation>هیچ ناحیه‌ای همسایه ندارد. لایه‌ای از چندضلعی‌های هم‌مرز برگزینید، یا جدول همسایگی بدهید.</translation>
  </message>
  <message>
   <source>No case lies between “First date” and “Last date”. Correct them.</source>
   <translation>هیچ موردی میان «نخستین تاریخ» و «آخرین تاریخ» نیست. آن‌ها را اصلاح کنید.</translation>
  </message>
  <message>
   <source>No cell of the grid gets a value. Lower “Cell size”, which is {size} in the units of the CRS, or check that the extent, the mask and any rasters overlap.</source>
   <translation>هیچ یاخته‌ای از شبکه مقدار نمی‌گیرد. «اندازهٔ یاخته» را، که به واحد سامانهٔ مختصات {size} است، کاهش دهید، یا وارسی کنید که گستره، ماسک و رسترها همپوشانی داشته باشند.</translation>
  </message>
  <message>
   <source>No circle is small enough. Raise “Largest cluster” or “Largest radius”, and check that any centres lie among the places.</source>
   <translation>هیچ دایره‌ای به اندازه کافی کوچک نیست. «بزرگ‌ترین خوشه» یا «بزرگ‌ترین شعاع» را افزایش دهید و بررسی کنید که مرکزها در میان مکان‌ها باشند.</translation>
  </message>
  <message>
   <source>No cluster was found at the {level} level: chance could well have made this map. That does not rule out a small excess, or one that is not round.</source>
   <translation>در سطح {level} هیچ خوشه‌ای یافت نشد: این نقشه می‌تواند حاصل تصادف باشد. این نتیجه افزایشی کوچک یا غیردایره‌ای را رد نمی‌کند.</translation>
  </message>
  <message>
   <source>No cluster was named, so the records count as independent. If people were sampled by village or block, choose “Sampling cluster”, or the intervals are too narrow.</source>
   <translation>خوشه‌ای مشخص نشد؛ پس رکوردها مستقل به شمار می‌آیند. اگر نمونه‌گیری بر پایهٔ روستا یا بلوک بوده است، «خوشهٔ نمونه‌گیری» را برگزینید؛ در غیر این صورت بازه‌ها بیش از حد باریک خواهند بود.</translation>
  </message>
  <message>
   <source>No data</source>
   <translation>بدون داده</translation>
  </message>
  <message>
   <source>No date</source>
   <translation>بدون تاریخ</translation>
  </message>
  <message>
   <source>No key</source>
   <translation>بدون کلید</translation>
  </message>
  <message>
   <source>No key of the table, such as “{row}”, matches a key of the areas, such as “{area}”. {cause} The table's keys begin: {keys}.</source>
   <translation>هیچ کلیدی از جدول، مانند «{row}»، با کلیدی از ناحیه‌ها، مانند «{area}»، تطبیق ندارد. {cause} نخستین کلیدهای جدول: {keys}.</translation>
  </message>
  <message>
   <source>No location</source>
   <translation>بدون موقعیت</translation>
  </message>
  <message>
   <source>No neighbours</source>
   <translation>بدون همسایه</translation>
  </message>
  <message>
   <source>No one method was best beyond doubt, so the map blends them with the weights that predicted best. Where they disagree, its intervals are wider.</source>
   <translation>هیچ روشی بی‌تردید بهترین نبود، پس نقشه آن‌ها را با وزن‌هایی ترکیب می‌کند که بهترین پیشگویی را داشتند. هر جا روش‌ها اختلاف دارند، بازه‌ها پهن‌ترند.</translation>
  </message>
  <message>
   <source>No place is high under every method.</source>
   <translation>هیچ مکانی در همهٔ روش‌ها پرخطر نیست.</translation>
  </message>
  <message>
   <source>No point of “{setting}” lies in an area. Check the CRS of both layers.</source>
   <translation>هیچ نقطه‌ای از «{setting}» درون ناحیه‌ای نیست. سامانهٔ مختصات هر دو لایه را بررسی کنید.</translation>
  </message>
  <message>
   <source>No record has a value, a weight and the key of an area. Check the chosen fields, and that the two keys are written alike.</source>
   <translation>هیچ رکوردی هم مقدار، هم وزن و هم کلید یک ناحیه را ندارد. فیلدهای برگزیده را وارسی کنید، و این‌که دو کلید یکسان نوشته شده باشند.</translation>
  </message>
  <message>
   <source>No row has both a location and usable data. Check the chosen fields, and any selection or filter on the layer.</source>
   <translation>هیچ سطری هم مکان و هم دادهٔ قابل استفاده ندارد. فیلدهای برگزیده و هر انتخاب یا پالایهٔ روی لایه را وارسی کنید.</translation>
  </message>
  <message>
   <source>No row of the table belongs to an area. Check the two key fields.</source>
   <translation>هیچ سطری از جدول به ناحیه‌ای تعلق ندارد. دو فیلد کلید را وارسی کنید.</translation>
  </message>
  <message>
   <source>No scan for clusters was made. {note}</source>
   <translation>پویش خوشه‌ها انجام نشد. {note}</translation>
  </message>
  <message>
   <source>No stratum could be read as age groups, so there is no directly standardised rate.</source>
   <translation>هیچ طبقه‌ای گروه سنی خوانده نشد، پس میزان استانداردشدهٔ مستقیم در دست نیست.</translation>
  </message>
  <message>
   <source>No value lies within the classes of “{name}”. Check that both maps have the same units.</source>
   <translation>هیچ مقداری در رده‌های «{name}» نیست. بررسی کنید که واحد دو نقشه یکی باشد.</translation>
  </message>
  <message>
   <source>No value or no weight</source>
   <translation>بدون مقدار یا بدون وزن</translation>
  </message>
  <message>
   <source>None</source>
   <translation>هیچ</translation>
  </message>
  <message>
   <source>None of the population lies inside the areas. Check that both layers have the right CRS, and that the population is not empty or zero.</source>
   <translation>هیچ بخشی از جمعیت درون ناحیه‌ها نیست. وارسی کنید که سامانهٔ مختصات هر دو لایه درست باشد و جمعیت خالی یا صفر نباشد.</translation>
  </message>
  <message>
   <source>None of the {count} areas tested is a hot or a cold spot.</source>
   <translation>هیچ‌یک از {count} ناحیهٔ آزموده، نقطهٔ داغ یا سرد نیست.</translation>
  </message>
  <message>
   <source>Normal prior of the coefficients: variance</source>
   <translation>پیشین نرمال ضریب‌ها: واریانس</translation>
  </message>
  <message>
   <source>Normal prior of the intercept: mean</source>
   <translation>پیشین نرمال عرض از مبدأ: میانگین</translation>
  </message>
  <message>
   <source>Normal quantile</source>
   <translation>چندک نرمال</translation>
  </message>
  <message>
   <source>North Carolina: try Poisson kriging with SID74 as cases and BIR74 as population. The data are from Cressie (1991), through the R package spData.</source>
   <translation>کارولینای شمالی: کریگیدن پواسنی را با SID74 برای موارد و BIR74 برای جمعیت بیازمایید. داده‌ها از کرسی (۱۹۹۱) است، از راه بستهٔ spData در R.</translation>
  </message>
  <message>
   <source>Not at all</source>
   <translation>بدون انحراف</translation>
  </message>
  <message>
   <source>Not significant</source>
   <translation>غیرمعنادار</translation>
  </message>
  <message>
   <source>Note below the table</source>
   <translation>یادداشت زیر جدول</translation>
  </message>
  <message>
   <source>Note on the data's source</source>
   <translation>یادداشت دربارهٔ منبع داده‌ها</translation>
  </message>
  <message>
   <source>Nugget</source>
   <translation>اثر قطعه‌ای</translation>
  </message>
  <message>
   <source>Number</source>
   <translation>تعداد</translation>
  </message>
  <message>
   <source>Number of lags</source>
   <translation>شمار گام‌ها</translation>
  </message>
  <message>
   <source>Number of the cluster</source>
   <translation>شماره خوشه</translation>
  </message>
  <message>
   <source>Observed cases</source>
   <translation>موارد مشاهده‌شده</translation>
  </message>
  <message>
   <source>Odds ratio</source>
   <translation>نسبت بخت‌ها</translation>
  </message>
  <message>
   <source>Of each case, Gregorian or Solar Hijri.</source>
   <translation>تاریخ هر مورد، میلادی یا هجری شمسی.</translation>
  </message>
  <message>
   <source>Of the direct estimate. Give either this or its standard error.</source>
   <translation>واریانس برآورد مستقیم. یا این را بدهید یا خطای معیار را.</translation>
  </message>
  <message>
   <source>Of the skew-Gaussian field. A value is held fixed; empty is estimated.</source>
   <translation>برای میدان چوله گاوسی. مقدار داده‌شده ثابت می‌ماند؛ اگر خالی باشد برآورد می‌شود.</translation>
  </message>
  <message>
   <source>Of the {count} areas tested, {found} stand out. Each marks a neighbourhood, whose edge is uncertain.</source>
   <translation>از {count} ناحیهٔ آزموده، {found} ناحیه برجسته است. هر یک نشانه یک همسایگی است که مرز آن قطعی نیست.</translation>
  </message>
  <message>
   <source>Of {count} areas with an SMR, {above} have an interval wholly above 1, and {below} wholly below.</source>
   <translation>از {count} ناحیهٔ دارای نسبت استانداردشده، بازهٔ {above} ناحیه یکسره بالای ۱ و بازهٔ {below} ناحیه یکسره زیر ۱ است.</translation>
  </message>
  <message>
   <source>Of {count} patients, {events} had the event.</source>
   <translation>از {count} بیمار، پیشامد برای {events} نفر رخ داد.</translation>
  </message>
  <message>
   <source>On a grid of {columns} by {rows} cells, each {size} wide in the units of its CRS, the estimates run from {low} to {high}.</source>
   <translation>در شبکه‌ای با {columns} در {rows} یاخته، هر یک به پهنای {size} به واحد سامانهٔ مختصات آن، برآوردها از {low} تا {high} هستند.</translation>
  </message>
  <message>
   <source>On one map, by hatching or fading the uncertain places</source>
   <translation>در یک نقشه، با هاشور یا کم‌رنگ کردن مکان‌های نامطمئن</translation>
  </message>
  <message>
   <source>On the dashed line, the two estimates of an area agree.</source>
   <translation>روی خط‌چین، دو برآورد ناحیه برابرند.</translation>
  </message>
  <message>
   <source>On the log or logit scale. A value is held fixed, so 0 removes it; empty is estimated.</source>
   <translation>در مقیاس لگاریتم یا لوجیت. مقدار داده‌شده ثابت می‌ماند، پس ۰ آن را حذف می‌کند؛ اگر خالی باشد برآورد می‌شود.</translation>
  </message>
  <message>
   <source>One key holds codes and the other names: choose two of one kind.</source>
   <translation>یکی از کلیدها کد است و دیگری نام: دو کلید هم‌نوع برگزینید.</translation>
  </message>
  <message>
   <source>Only 0</source>
   <translation>فقط ۰</translation>
  </message>
  <message>
   <source>Only cells inside these polygons get a value. Empty means the input's polygons; for points, the extent if one is given, and otherwise a padded outline of them.</source>
   <translation>فقط یاخته‌های درون این چندضلعی‌ها مقدار می‌گیرند. خالی یعنی چندضلعی‌های ورودی؛ و برای نقطه‌ها، گستره اگر داده شده باشد، وگرنه پوش آن‌ها با اندکی حاشیه.</translation>
  </message>
  <message>
   <source>Only circles about the suspected sources were tried.</source>
   <translation>تنها دایره‌های پیرامون منابع مشکوک آزموده شدند.</translation>
  </message>
  <message>
   <source>Only circles about these are tried. Choose them before you see the cases.</source>
   <translation>تنها دایره‌های پیرامون این مکان‌ها آزموده می‌شوند. آن‌ها را پیش از دیدن موارد برگزینید.</translation>
  </message>
  <message>
   <source>Only clusters that are still going on</source>
   <translation>تنها خوشه‌هایی که هنوز ادامه دارند</translation>
  </message>
  <message>
   <source>Only one of “{setting}” and the input layer has a CRS, so their coordinates were taken to be in the same one.</source>
   <translation>از «{setting}» و لایهٔ ورودی فقط یکی سامانهٔ مختصات دارد، پس مختصات هر دو در یک سامانه فرض شد.</translation>
  </message>
  <message>
   <source>Only runs that reach the last period were tried (Kulldorff 2001).</source>
   <translation>تنها بازه‌هایی آزموده شدند که به دورهٔ آخر می‌رسند (Kulldorff 2001).</translation>
  </message>
  <message>
   <source>Only what is significant at this level is drawn as a finding.</source>
   <translation>تنها آنچه در این سطح معنادار است به‌عنوان یافته رسم می‌شود.</translation>
  </message>
  <message>
   <source>Only {count} areas have a direct estimate and its variance, and this model needs {spare} more than it has coefficients. Check those fields, or use fewer covariates.</source>
   <translation>فقط {count} ناحیه برآورد مستقیم و واریانس آن را دارند، و این مدل به {spare} ناحیه بیش از شمار ضریب‌هایش نیاز دارد. آن فیلدها را وارسی کنید، یا متغیرهای کمکی کمتری به کار ببرید.</translation>
  </message>
  <message>
   <source>Only {count} periods have data, and a trend needs {fewest}. Add periods, or map each with BYM2.</source>
   <translation>تنها {count} دوره داده دارد و روند به {fewest} دوره نیاز دارد. دوره بیفزایید یا هر دوره را با BYM2 پهنه‌بندی کنید.</translation>
  </message>
  <message>
   <source>Only {count} places have data. A variogram from fewer than {enough} is rough, so the intervals may be too narrow.</source>
   <translation>فقط {count} مکان داده دارند. تغییرنگار با کمتر از {enough} مکان تقریبی است، پس شاید بازه‌ها بیش از حد باریک باشند.</translation>
  </message>
  <message>
   <source>Open a workflow in the model designer</source>
   <translation>باز کردن گردش‌کار در طراح مدل</translation>
  </message>
  <message>
   <source>Ordinary kriging</source>
   <translation>کریگیدن معمولی</translation>
  </message>
  <message>
   <source>Ordinary least squares</source>
   <translation>کمترین توان‌های دوم معمولی</translation>
  </message>
  <message>
   <source>Otherwise a dash or a blank is a missing number.</source>
   <translation>در غیر این صورت، خط تیره یا خانهٔ خالی عددی نامعلوم است.</translation>
  </message>
  <message>
   <source>Outside every area</source>
   <translation>بیرون از همهٔ ناحیه‌ها</translation>
  </message>
  <message>
   <source>Overall mean</source>
   <translation>میانگین کل</translation>
  </message>
  <message>
   <source>Overall, it is falling.</source>
   <translation>روند کلی کاهشی است.</translation>
  </message>
  <message>
   <source>Overall, it is rising.</source>
   <translation>روند کلی افزایشی است.</translation>
  </message>
  <message>
   <source>P-values came from {count} Monte Carlo replicates, or from Gumbel's distribution beyond their reach. Secondary clusters do not overlap stronger ones.</source>
   <translation>پی‌مقدارها از {count} تکرار مونت‌کارلو، و فراتر از دسترس آن‌ها از توزیع گامبل، به دست آمدند. خوشه‌های ثانوی با خوشه‌های قوی‌تر هم‌پوشانی ندارند.</translation>
  </message>
  <message>
   <source>Pahneh</source>
   <translation>پهنه</translation>
  </message>
  <message>
   <source>Pairs</source>
   <translation>زوج‌ها</translation>
  </message>
  <message>
   <source>Pairs of keys in the fields from_id and to_id. It replaces neighbours by geometry.</source>
   <translation>زوج کلیدها در فیلدهای from_id و to_id. جای همسایگی هندسی را می‌گیرد.</translation>
  </message>
  <message>
   <source>Parameter</source>
   <translation>پارامتر</translation>
  </message>
  <message>
   <source>Part of a total that was used</source>
   <translation>بخشی از جمعی که به کار رفت</translation>
  </message>
  <message>
   <source>Partial sill</source>
   <translation>ازارهٔ جزئی</translation>
  </message>
  <message>
   <source>Patients</source>
   <translation>بیماران</translation>
  </message>
  <message>
   <source>Patients are scattered at random inside it. Empty puts them on a grid, one unit apart.</source>
   <translation>بیماران به‌تصادف درون آن پراکنده می‌شوند. اگر خالی باشد، روی شبکه‌ای با فاصلهٔ یک واحد قرار می‌گیرند.</translation>
  </message>
  <message>
   <source>Patients with their frailties</source>
   <translation>بیماران و شکنندگی آن‌ها</translation>
  </message>
  <message>
   <source>People at each point</source>
   <translation>جمعیت هر نقطه</translation>
  </message>
  <message>
   <source>People in each cell, in place of population points.</source>
   <translation>جمعیت هر یاخته، به‌جای نقطه‌های جمعیت.</translation>
  </message>
  <message>
   <source>People in the standard</source>
   <translation>جمعیت استاندارد در هر گروه</translation>
  </message>
  <message>
   <source>People were taken to be spread evenly over each area.</source>
   <translation>جمعیت در هر ناحیه یکنواخت فرض شد.</translation>
  </message>
  <message>
   <source>People, in the table of populations</source>
   <translation>شمار افراد، در جدول جمعیت</translation>
  </message>
  <message>
   <source>Period</source>
   <translation>دوره</translation>
  </message>
  <message>
   <source>Periods to forecast</source>
   <translation>شمار دوره‌های پیش‌بینی</translation>
  </message>
  <message>
   <source>Periods with no row in the table of cases: {count}, such as {value}. They were taken to have no cases.</source>
   <translation>دوره‌هایی که در جدول موارد سطری ندارند: {count}، مانند {value}. آن‌ها بدون مورد به شمار آمدند.</translation>
  </message>
  <message>
   <source>Persian</source>
   <translation>فارسی</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>مکان</translation>
  </message>
  <message>
   <source>Places</source>
   <translation>مکان‌ها</translation>
  </message>
  <message>
   <source>Places checked</source>
   <translation>مکان‌های بررسی‌شده</translation>
  </message>
  <message>
   <source>Places that are high</source>
   <translation>مکان‌های پرخطر</translation>
  </message>
  <message>
   <source>Places that are high under every method: {count}, led by {places}.</source>
   <translation>مکان‌هایی که در همهٔ روش‌ها پرخطرند: {count}؛ در صدر آن‌ها {places}.</translation>
  </message>
  <message>
   <source>Places that are high under only some: {count}.</source>
   <translation>مکان‌هایی که تنها در برخی روش‌ها پرخطرند: {count}.</translation>
  </message>
  <message>
   <source>Places to predict at</source>
   <translation>مکان‌های هدف پیشگویی</translation>
  </message>
  <message>
   <source>Places whose kriged risk was negative: {count} ({rows}). They were solved again with non-negative weights, and are flagged mended.</source>
   <translation>مکان‌هایی که خطر کریگیده‌شان منفی شد: {count} ({rows}). آن‌ها دوباره با وزن‌های نامنفی حل شدند و نشان mended دارند.</translation>
  </message>
  <message>
   <source>Places with data</source>
   <translation>مکان‌های دارای داده</translation>
  </message>
  <message>
   <source>Places with no data in some periods: {count} ({rows}). Those periods were left out there, and do not count as having no cases.</source>
   <translation>مکان‌هایی که در برخی دوره‌ها داده ندارند: {count} ({rows}). آن دوره‌ها در آنجا کنار گذاشته شدند و بدون مورد به شمار نمی‌آیند.</translation>
  </message>
  <message>
   <source>Places with no data or no location: {count} ({rows}). They are in no cluster, and do not count as having no cases.</source>
   <translation>مکان‌های بدون داده یا بدون موقعیت: {count} ({rows}). این مکان‌ها در هیچ خوشه‌ای نیستند و بدون مورد به شمار نمی‌آیند.</translation>
  </message>
  <message>
   <source>Places with the most cases</source>
   <translation>مکان‌های دارای بیشترین موارد</translation>
  </message>
  <message>
   <source>Places with their cluster</source>
   <translation>مکان‌ها و خوشهٔ آن‌ها</translation>
  </message>
  <message>
   <source>Placing the people of each area</source>
   <translation>جانمایی جمعیت هر ناحیه</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>نقطه</translation>
  </message>
  <message>
   <source>Point at a place to see its figures.</source>
   <translation>برای دیدن ارقام هر مکان، نشانگر را روی آن ببرید.</translation>
  </message>
  <message>
   <source>Point model</source>
   <translation>مدل نقطه‌ای</translation>
  </message>
  <message>
   <source>Poisson</source>
   <translation>پواسنی</translation>
  </message>
  <message>
   <source>Poisson kriging</source>
   <translation>کریگیدن پواسنی</translation>
  </message>
  <message>
   <source>Poisson kriging to a surface</source>
   <translation>کریگیدن پواسنی به رویه</translation>
  </message>
  <message>
   <source>Poisson: cases in a population</source>
   <translation>پواسنی: موارد در یک جمعیت</translation>
  </message>
  <message>
   <source>Population</source>
   <translation>جمعیت</translation>
  </message>
  <message>
   <source>Population (log scale)</source>
   <translation>جمعیت (مقیاس لگاریتمی)</translation>
  </message>
  <message>
   <source>Population of the areas</source>
   <translation>جمعیت ناحیه‌ها</translation>
  </message>
  <message>
   <source>Population of the districts</source>
   <translation>جمعیت ناحیه‌های میانگین‌گیری</translation>
  </message>
  <message>
   <source>Population points</source>
   <translation>نقطه‌های جمعیت</translation>
  </message>
  <message>
   <source>Population points outside every area: {count} ({rows}), with {share}% of the people. They were left out.</source>
   <translation>نقطه‌های جمعیتِ بیرون از همهٔ ناحیه‌ها: {count} ({rows})، با {share}٪ جمعیت. آن‌ها کنار گذاشته شدند.</translation>
  </message>
  <message>
   <source>Population points with no number or no location: {count} ({rows}). They were left out.</source>
   <translation>نقطه‌های جمعیتِ بدون عدد یا بدون مکان: {count} ({rows}). آن‌ها کنار گذاشته شدند.</translation>
  </message>
  <message>
   <source>Population raster</source>
   <translation>رستر جمعیت</translation>
  </message>
  <message>
   <source>Practical range</source>
   <translation>دامنهٔ عملی</translation>
  </message>
  <message>
   <source>Precision</source>
   <translation>دقت</translation>
  </message>
  <message>
   <source>Predicted count</source>
   <translation>شمار پیشگویی‌شده</translation>
  </message>
  <message>
   <source>Predicted from the other places</source>
   <translation>پیشگویی از روی مکان‌های دیگر</translation>
  </message>
  <message>
   <source>Predicting at the target places</source>
   <translation>پیشگویی در مکان‌های هدف</translation>
  </message>
  <message>
   <source>Predicting the cells of the grid</source>
   <translation>پیشگویی یاخته‌های شبکه</translation>
  </message>
  <message>
   <source>Predicts each place from the others, as kriging with this model would.</source>
   <translation>هر مکان را از روی مکان‌های دیگر پیشگویی می‌کند، همان‌گونه که کریگیدن با این مدل می‌کند.</translation>
  </message>
  <message>
   <source>Prevalence</source>
   <translation>شیوع</translation>
  </message>
  <message>
   <source>Prevalence was estimated by a Bayesian binomial model with a logit link and BYM2 area effects (Riebler et al. 2016), with weak priors.</source>
   <translation>شیوع با مدل بیزی دوجمله‌ای با پیوند لوجیت و اثرهای ناحیه‌ای BYM2 (ریبلر و همکاران، ۲۰۱۶) و با پیشین‌های ضعیف برآورد شد.</translation>
  </message>
  <message>
   <source>Print layout</source>
   <translation>صفحه‌آرایی برای چاپ</translation>
  </message>
  <message>
   <source>Prior</source>
   <translation>پیشین</translation>
  </message>
  <message>
   <source>Priors and posteriors</source>
   <translation>پیشین‌ها و پسین‌ها</translation>
  </message>
  <message>
   <source>Priors were as listed in the settings, and otherwise weak and scaled to the data.</source>
   <translation>پیشین‌ها همان بودند که در تنظیم‌ها آمده است، و بقیه ضعیف و هم‌مقیاس با داده‌ها.</translation>
  </message>
  <message>
   <source>Priors were weak and scaled to the data: normal for coefficients, and exponential for standard deviations.</source>
   <translation>پیشین‌ها ضعیف و هم‌مقیاس با داده‌ها بودند: نرمال برای ضریب‌ها و نمایی برای انحراف معیارها.</translation>
  </message>
  <message>
   <source>Priors were weak, and the posterior was approximated by expectation propagation. An area's change is the slope of a line through its log rates.</source>
   <translation>پیشین‌ها ضعیف بودند و پسین با انتشار امید تقریب زده شد. تغییر هر ناحیه، شیب خطی است که بر لگاریتم میزان‌های آن برازش یافته است.</translation>
  </message>
  <message>
   <source>Probability above threshold</source>
   <translation>احتمال فزونی از آستانه</translation>
  </message>
  <message>
   <source>Probability above {threshold}</source>
   <translation>احتمال فزونی از {threshold}</translation>
  </message>
  <message>
   <source>Probability of rising</source>
   <translation>احتمال افزایش</translation>
  </message>
  <message>
   <source>Probability of rising faster than overall</source>
   <translation>احتمال افزایش تندتر از روند کلی</translation>
  </message>
  <message>
   <source>Programmes treat districts, not cells. Give the districts and a population layer, and each gets its mean, its interval and the number of people affected.</source>
   <translation>برنامه‌های سلامت در سطح ناحیه اجرا می‌شوند، نه یاخته. ناحیه‌ها و یک لایهٔ جمعیت را بدهید تا برای هر ناحیه میانگین، بازه و شمار مبتلایان به دست آید.</translation>
  </message>
  <message>
   <source>Province of each place</source>
   <translation>استان هر مکان</translation>
  </message>
  <message>
   <source>Publishing</source>
   <translation>انتشار</translation>
  </message>
  <message>
   <source>R-hat</source>
   <translation>آمارهٔ R-hat</translation>
  </message>
  <message>
   <source>R-hat should be near 1, and the traces of the chains should overlap with no drift.</source>
   <translation>آمارهٔ R-hat باید نزدیک ۱ باشد، و اثر زنجیرها باید بدون روند روی هم بیفتد.</translation>
  </message>
  <message>
   <source>Radius</source>
   <translation>شعاع</translation>
  </message>
  <message>
   <source>Radius ({unit})</source>
   <translation>شعاع ({unit})</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>بذر تصادفی</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>دامنه</translation>
  </message>
  <message>
   <source>Rate</source>
   <translation>میزان</translation>
  </message>
  <message>
   <source>Rate per</source>
   <translation>مبنای میزان</translation>
  </message>
  <message>
   <source>Rate ratio</source>
   <translation>نسبت میزان‌ها</translation>
  </message>
  <message>
   <source>Rates are given per this many people a year.</source>
   <translation>میزان‌ها در این شمار نفر در سال بیان می‌شوند.</translation>
  </message>
  <message>
   <source>Rates were first standardised by empirical Bayes (Assunção and Reis 1999).</source>
   <translation>میزان‌ها نخست با بیز تجربی استاندارد شدند (Assunção and Reis 1999).</translation>
  </message>
  <message>
   <source>Rates were standardised directly by age to “{standard}”, with the gamma interval of Fay and Feuer (1997).</source>
   <translation>میزان‌ها به روش مستقیم بر حسب سن و با «{standard}» استاندارد شدند، با بازهٔ گامای فی و فویر (۱۹۹۷).</translation>
  </message>
  <message>
   <source>Raw</source>
   <translation>خام</translation>
  </message>
  <message>
   <source>Reaching the known total took a factor of {ratio}. Check the total, and the field that weights it.</source>
   <translation>برای رسیدن به مجموع معلوم، ضریب {ratio} لازم شد. مجموع و فیلد وزن آن را وارسی کنید.</translation>
  </message>
  <message>
   <source>Reaching the overall direct estimate multiplied the odds by {ratio}. Check the weights and the populations.</source>
   <translation>برای رسیدن به برآورد مستقیم کل، بخت‌ها در {ratio} ضرب شدند. وزن‌ها و جمعیت‌ها را بررسی کنید.</translation>
  </message>
  <message>
   <source>Read at each place and each cell. Where one has no data, so has the result.</source>
   <translation>در هر مکان و هر یاخته خوانده می‌شوند. هرجا یکی از آن‌ها داده نداشته باشد، نتیجه هم ندارد.</translation>
  </message>
  <message>
   <source>Read “{name}”: {form}, header in row {line}.</source>
   <translation>«{name}» خوانده شد: {form}، سرستون در سطر {line}.</translation>
  </message>
  <message>
   <source>Reading the layer</source>
   <translation>خواندن لایه</translation>
  </message>
  <message>
   <source>Reading the table</source>
   <translation>خواندن جدول</translation>
  </message>
  <message>
   <source>Reads a CSV, TSV, XLSX, XLS or ODS file as people save them, and joins it to the areas.</source>
   <translation>پروندهٔ CSV، TSV، XLSX، XLS یا ODS را به همان شکلی که ذخیره شده است می‌خواند و به ناحیه‌ها پیوند می‌دهد.</translation>
  </message>
  <message>
   <source>Reads a spreadsheet of cases and population by area and age, standardises it, smooths the relative risk by Poisson kriging, and exports the map beside its variance. Choose the file first, and its columns are offered.</source>
   <translation>صفحه‌گستردهٔ موارد و جمعیت به تفکیک ناحیه و سن را می‌خواند، آن را استاندارد می‌کند، خطر نسبی را با کریگیدن پواسنی هموار می‌کند و نقشه را در کنار واریانس آن خروجی می‌گیرد. نخست پرونده را برگزینید تا ستون‌های آن فهرست شود.</translation>
  </message>
  <message>
   <source>Reads a spreadsheet of cases and population by area and period, estimates the risk over space and time, and exports a small map of every period with one legend. To adjust for age, run Standardise rates with a period first, and give its table.</source>
   <translation>صفحه‌گستردهٔ موارد و جمعیت را به تفکیک ناحیه و دوره می‌خواند، خطر را در فضا و زمان برآورد می‌کند و برای هر دوره نقشه‌ای کوچک با یک راهنمای مشترک می‌سازد. برای تعدیل سنی، نخست «استانداردسازی میزان‌ها» را با دوره اجرا کنید و جدول آن را بدهید.</translation>
  </message>
  <message>
   <source>Reason</source>
   <translation>علت</translation>
  </message>
  <message>
   <source>Records</source>
   <translation>رکوردها</translation>
  </message>
  <message>
   <source>Records with no value or no weight: {count} ({rows}). They were left out, so totals are too low by their share.</source>
   <translation>رکوردهای بدون مقدار یا بدون وزن: {count} ({rows}). آن‌ها کنار گذاشته شدند، پس مجموع‌ها به اندازهٔ سهم آن‌ها کم برآورد شده‌اند.</translation>
  </message>
  <message>
   <source>Recurrence interval</source>
   <translation>دورهٔ بازگشت</translation>
  </message>
  <message>
   <source>Reference rate</source>
   <translation>میزان مرجع</translation>
  </message>
  <message>
   <source>Refit</source>
   <translation>برازش دوباره</translation>
  </message>
  <message>
   <source>Region</source>
   <translation>منطقه</translation>
  </message>
  <message>
   <source>Regularised</source>
   <translation>منظم‌شده</translation>
  </message>
  <message>
   <source>Relative hazard</source>
   <translation>مخاطرهٔ نسبی</translation>
  </message>
  <message>
   <source>Relative risk</source>
   <translation>خطر نسبی</translation>
  </message>
  <message>
   <source>Reliability</source>
   <translation>قابلیت اعتماد</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>گزارش</translation>
  </message>
  <message>
   <source>Residual checks</source>
   <translation>وارسی مانده‌ها</translation>
  </message>
  <message>
   <source>Restricted maximum likelihood</source>
   <translation>ماکسیمم درستنمایی مقید</translation>
  </message>
  <message>
   <source>Result</source>
   <translation>نتیجه</translation>
  </message>
  <message>
   <source>Result to map</source>
   <translation>نتیجهٔ مورد نمایش</translation>
  </message>
  <message>
   <source>Rising fastest, or falling slowest</source>
   <translation>تندترین افزایش، یا کندترین کاهش</translation>
  </message>
  <message>
   <source>Risk</source>
   <translation>خطر</translation>
  </message>
  <message>
   <source>Risk over space and time</source>
   <translation>خطر در فضا و زمان</translation>
  </message>
  <message>
   <source>Risk was estimated by Poisson kriging (Monestiez et al. 2006; Goovaerts 2005), which weights each observed rate by its population and its distance.</source>
   <translation>خطر با کریگیدن پواسنی (مونستیه و همکاران، ۲۰۰۶؛ گووارتس، ۲۰۰۵) برآورد شد که به هر میزان مشاهده‌شده بر پایهٔ جمعیت و فاصله‌اش وزن می‌دهد.</translation>
  </message>
  <message>
   <source>Risk was estimated by a weighted average of these methods: {methods}. The weights came from stacking (Yao et al. 2018), with Poisson deviance on counts held out by binomial thinning. Credible intervals are those of the mixture of the methods' posteriors.</source>
   <translation>خطر با میانگین وزنی این روش‌ها برآورد شد: {methods}. وزن‌ها با روش انباشت (Yao et al. 2018) و بر پایه کیبش پواسنی در مواردی به دست آمدند که با تنک‌سازی دوجمله‌ای کنار گذاشته شده بودند. بازه‌های باورمندی از آمیختهٔ پسین‌های این روش‌ها هستند.</translation>
  </message>
  <message>
   <source>Risk was estimated with a Bayesian space-time model (Knorr-Held 2000; Rushworth, Lee and Mitchell 2014): a lasting Leroux autoregression over the areas, a smooth shared trend, and an interaction of area slopes and a first-order autoregression in time.</source>
   <translation>خطر با یک مدل بیزی فضایی-زمانی برآورد شد (Knorr-Held 2000; Rushworth, Lee and Mitchell 2014): اثر ماندگار اتورگرسیو لرو روی ناحیه‌ها، روند مشترک هموار، و اثر متقابلی شامل شیب ناحیه‌ها و اتورگرسیو مرتبه یک در زمان.</translation>
  </message>
  <message>
   <source>Risk was estimated with the BYM2 model (Besag, York and Mollié 1991; Riebler et al. 2016), with a uniform prior on the spatial share of the variance.</source>
   <translation>خطر با مدل BYM2 (بساگ، یورک و مولیه، ۱۹۹۱؛ ریبلر و همکاران، ۲۰۱۶) و پیشین یکنواخت برای سهم فضایی واریانس برآورد شد.</translation>
  </message>
  <message>
   <source>RiskSurface needs the result of areal_poisson_kriging.</source>
   <translation>برای RiskSurface نتیجهٔ areal_poisson_kriging لازم است.</translation>
  </message>
  <message>
   <source>Root mean square error</source>
   <translation>ریشهٔ میانگین توان دوم خطا</translation>
  </message>
  <message>
   <source>Root mean square standardised error</source>
   <translation>ریشهٔ میانگین توان دوم خطای استانداردشده</translation>
  </message>
  <message>
   <source>Row</source>
   <translation>سطر</translation>
  </message>
  <message>
   <source>Row of the header</source>
   <translation>سطر سرستون</translation>
  </message>
  <message>
   <source>Rows</source>
   <translation>سطرها</translation>
  </message>
  <message>
   <source>Rows of the table whose “{field}” matches no area: {count}, with keys such as {keys}. They count towards no area.</source>
   <translation>سطرهایی از جدول که «{field}» آن‌ها با هیچ ناحیه‌ای مطابقت ندارد: {count}، با کلیدهایی مانند {keys}. آن‌ها در هیچ ناحیه‌ای شمرده نمی‌شوند.</translation>
  </message>
  <message>
   <source>Rows read</source>
   <translation>سطرهای خوانده‌شده</translation>
  </message>
  <message>
   <source>Rows that repeat an area and a stratum were added together: {count}. That is right for years, or for groups that are not strata, but not for duplicates.</source>
   <translation>سطرهایی که یک ناحیه و طبقه را تکرار می‌کنند با هم جمع شدند: {count}. این کار برای سال‌ها، یا گروه‌هایی که طبقه نیستند، درست است، اما برای سطرهای تکراری نه.</translation>
  </message>
  <message>
   <source>Rows that were not counted</source>
   <translation>سطرهای شمرده‌نشده</translation>
  </message>
  <message>
   <source>Rows that were not counted ({reason}): {count} ({rows}).</source>
   <translation>سطرهای شمرده‌نشده ({reason}): {count} ({rows}).</translation>
  </message>
  <message>
   <source>Rows used</source>
   <translation>سطرهای به‌کاررفته</translation>
  </message>
  <message>
   <source>Rows whose “{field}” is unknown were left out: {count}.</source>
   <translation>سطرهایی که «{field}» آن‌ها نامعلوم است کنار گذاشته شدند: {count}.</translation>
  </message>
  <message>
   <source>Rows with a missing covariate: {count} ({rows}). They are left out of the fit, predicted with its typical value, and flagged no_covariate.</source>
   <translation>سطرهای دارای متغیر کمکی گمشده: {count} ({rows}). این سطرها در برازش به کار نرفتند، با مقدار معمول آن متغیر پیشگویی شدند و نشان no_covariate دارند.</translation>
  </message>
  <message>
   <source>Rows with a missing or suppressed value, or with no population: {count} ({rows}). They are left out of the fit, and any estimate for them comes from the other rows and is flagged no_data.</source>
   <translation>سطرهای دارای مقدار گمشده یا پنهان‌شده، یا بدون جمعیت: {count} ({rows}). این سطرها در برازش به کار نرفتند؛ برآوردشان از سطرهای دیگر می‌آید و نشان no_data دارد.</translation>
  </message>
  <message>
   <source>Rows with a missing or suppressed value, or with no population: {count} ({rows}). They have no crude rate, and are flagged no_data.</source>
   <translation>سطرهای دارای مقدار گمشده یا پنهان‌شده، یا بدون جمعیت: {count} ({rows}). آن‌ها میزان خام ندارند و نشان no_data گرفته‌اند.</translation>
  </message>
  <message>
   <source>Rows with more cases than people: {count} ({rows}). Check that the fields are not swapped. If “{field}” holds expected counts, set “Rate per” to 1.</source>
   <translation>سطرهایی که مواردشان از جمعیت بیشتر است: {count} ({rows}). وارسی کنید که فیلدها جابه‌جا نشده باشند. اگر «{field}» شمار مورد انتظار است، «مبنای میزان» را ۱ بگذارید.</translation>
  </message>
  <message>
   <source>Rows with no area</source>
   <translation>سطرهای بدون ناحیه</translation>
  </message>
  <message>
   <source>Rows with no geometry: {count} ({rows}). They are left out of the fit, get no estimate, and are flagged no_geometry.</source>
   <translation>سطرهای بدون هندسه: {count} ({rows}). این سطرها در برازش به کار نرفتند، برآوردی ندارند و نشان no_geometry گرفته‌اند.</translation>
  </message>
  <message>
   <source>Rows with nothing in “{field}” were left out: {count} ({rows}).</source>
   <translation>سطرهایی که «{field}» در آن‌ها خالی است کنار گذاشته شدند: {count} ({rows}).</translation>
  </message>
  <message>
   <source>Running “{method}”</source>
   <translation>در حال اجرای «{method}»</translation>
  </message>
  <message>
   <source>SGLMM, prevalence, model-based geostatistics, Bayesian, MCMC, raster</source>
   <translation>مدل آمیختهٔ خطی تعمیم‌یافته، شیوع، زمین‌آمار مدل‌مبنا، بیزی، رستر</translation>
  </message>
  <message>
   <source>SMR</source>
   <translation>نسبت استانداردشده</translation>
  </message>
  <message>
   <source>SMR, lower limit</source>
   <translation>نسبت استانداردشده، کران پایین</translation>
  </message>
  <message>
   <source>SMR, upper limit</source>
   <translation>نسبت استانداردشده، کران بالا</translation>
  </message>
  <message>
   <source>SaTScan, Kulldorff, scan statistic, cluster detection, focused test</source>
   <translation>SaTScan، کولدورف، آمارهٔ پویش، آمارهٔ اسکن، کشف خوشه، آزمون متمرکز</translation>
  </message>
  <message>
   <source>SaTScan, outbreak detection, surveillance, alerts, permutation</source>
   <translation>SaTScan، کشف طغیان، نظام مراقبت، هشدار، جایگشت</translation>
  </message>
  <message>
   <source>Sampled</source>
   <translation>دارای نمونه</translation>
  </message>
  <message>
   <source>Sampled areas, from the most precise</source>
   <translation>ناحیه‌های دارای نمونه، از دقیق‌ترین</translation>
  </message>
  <message>
   <source>Samples</source>
   <translation>نمونه‌ها</translation>
  </message>
  <message>
   <source>Sampling cluster</source>
   <translation>خوشهٔ نمونه‌گیری</translation>
  </message>
  <message>
   <source>Sampling stratum</source>
   <translation>طبقهٔ نمونه‌گیری</translation>
  </message>
  <message>
   <source>Sampling variance</source>
   <translation>واریانس نمونه‌گیری</translation>
  </message>
  <message>
   <source>Sampling weight</source>
   <translation>وزن نمونه‌گیری</translation>
  </message>
  <message>
   <source>Save model…</source>
   <translation>ذخیرهٔ مدل…</translation>
  </message>
  <message>
   <source>Saved as {path}. Choose it as “Saved variogram” when kriging.</source>
   <translation>در {path} ذخیره شد. هنگام کریگیدن، آن را در «تغییرنگار ذخیره‌شده» برگزینید.</translation>
  </message>
  <message>
   <source>Saved variogram</source>
   <translation>تغییرنگار ذخیره‌شده</translation>
  </message>
  <message>
   <source>Search, or click a heading to sort</source>
   <translation>جست‌وجو کنید، یا برای مرتب‌سازی روی سرستون کلیک کنید</translation>
  </message>
  <message>
   <source>Second key in the table</source>
   <translation>کلید دوم در جدول</translation>
  </message>
  <message>
   <source>Second key of the areas</source>
   <translation>کلید دوم ناحیه‌ها</translation>
  </message>
  <message>
   <source>Segi world standard</source>
   <translation>استاندارد جهانی Segi</translation>
  </message>
  <message>
   <source>Semicolon</source>
   <translation>نقطه‌ویرگول</translation>
  </message>
  <message>
   <source>Semivariance</source>
   <translation>نیم‌تغییرنگار</translation>
  </message>
  <message>
   <source>Separator</source>
   <translation>جداکننده</translation>
  </message>
  <message>
   <source>Setting</source>
   <translation>تنظیم</translation>
  </message>
  <message>
   <source>Settings and versions</source>
   <translation>تنظیم‌ها و نسخه‌ها</translation>
  </message>
  <message>
   <source>Settlements or the centres of a population grid. They say where in each area people live.</source>
   <translation>آبادی‌ها یا مرکز یاخته‌های یک شبکهٔ جمعیتی. نشان می‌دهند مردم در کجای هر ناحیه زندگی می‌کنند.</translation>
  </message>
  <message>
   <source>Share censored</source>
   <translation>سهم سانسورشده‌ها</translation>
  </message>
  <message>
   <source>Share surviving</source>
   <translation>نسبت بقا</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>برگه</translation>
  </message>
  <message>
   <source>Shift JIS (Japanese)</source>
   <translation>Shift JIS (ژاپنی)</translation>
  </message>
  <message>
   <source>Shortest range divided by longest</source>
   <translation>نسبت کوتاه‌ترین دامنه به بلندترین</translation>
  </message>
  <message>
   <source>Show the uncertainty</source>
   <translation>نمایش عدم قطعیت</translation>
  </message>
  <message>
   <source>Side</source>
   <translation>طرف</translation>
  </message>
  <message>
   <source>Significance level</source>
   <translation>سطح معناداری</translation>
  </message>
  <message>
   <source>Significant</source>
   <translation>معنادار</translation>
  </message>
  <message>
   <source>Significant areas</source>
   <translation>ناحیه‌های معنادار</translation>
  </message>
  <message>
   <source>Significant clusters</source>
   <translation>خوشه‌های معنادار</translation>
  </message>
  <message>
   <source>Significant clusters at the {level} level: {count}.</source>
   <translation>خوشه‌های معنادار در سطح {level}: {count}.</translation>
  </message>
  <message>
   <source>Significant clusters of high risk: {count}. They are outlined on the second map.</source>
   <translation>خوشه‌های معنادار پرخطر: {count}. مرز آن‌ها در نقشهٔ دوم رسم شده است.</translation>
  </message>
  <message>
   <source>Simulate survival data</source>
   <translation>شبیه‌سازی دادهٔ بقا</translation>
  </message>
  <message>
   <source>Simulated cases by age, North Carolina</source>
   <translation>موارد شبیه‌سازی‌شده به تفکیک سن، کارولینای شمالی</translation>
  </message>
  <message>
   <source>Simulated cases by year, North Carolina</source>
   <translation>موارد شبیه‌سازی‌شده به تفکیک سال، کارولینای شمالی</translation>
  </message>
  <message>
   <source>Simulated household survey, North Carolina</source>
   <translation>آمارگیری خانوار شبیه‌سازی‌شده، کارولینای شمالی</translation>
  </message>
  <message>
   <source>Simulated list of cases, North Carolina</source>
   <translation>فهرست شبیه‌سازی‌شده موارد، کارولینای شمالی</translation>
  </message>
  <message>
   <source>Simulated patients</source>
   <translation>بیماران شبیه‌سازی‌شده</translation>
  </message>
  <message>
   <source>Simulated patients, North Carolina</source>
   <translation>بیماران شبیه‌سازی‌شده، کارولینای شمالی</translation>
  </message>
  <message>
   <source>Simulated prevalence survey</source>
   <translation>آمارگیری شیوع، شبیه‌سازی‌شده</translation>
  </message>
  <message>
   <source>Simulated wetness, a covariate of the survey</source>
   <translation>رطوبت شبیه‌سازی‌شده، متغیر کمکی آمارگیری</translation>
  </message>
  <message>
   <source>Simulates patients whose hazard depends on a covariate and on a spatial field.</source>
   <translation>بیمارانی را شبیه‌سازی می‌کند که مخاطره‌شان به یک متغیر کمکی و یک میدان فضایی وابسته است.</translation>
  </message>
  <message>
   <source>Simulating</source>
   <translation>شبیه‌سازی</translation>
  </message>
  <message>
   <source>Simultaneous autoregression (SAR)</source>
   <translation>اتورگرسیو همزمان (SAR)</translation>
  </message>
  <message>
   <source>Size of each area</source>
   <translation>اندازهٔ هر ناحیه</translation>
  </message>
  <message>
   <source>Skew-Gaussian field</source>
   <translation>میدان چوله گاوسی</translation>
  </message>
  <message>
   <source>Skewness (delta)</source>
   <translation>چولگی (delta)</translation>
  </message>
  <message>
   <source>Small-area estimation</source>
   <translation>برآورد کوچک‌ناحیه‌ای</translation>
  </message>
  <message>
   <source>Smallest count to show</source>
   <translation>کوچک‌ترین شمار قابل نمایش</translation>
  </message>
  <message>
   <source>Smooth every variance</source>
   <translation>همهٔ واریانس‌ها هموار شوند</translation>
  </message>
  <message>
   <source>Smoothed</source>
   <translation>هموارشده</translation>
  </message>
  <message>
   <source>Smoothed variance</source>
   <translation>واریانس هموارشده</translation>
  </message>
  <message>
   <source>Smoothly in space</source>
   <translation>هموار در فضا</translation>
  </message>
  <message>
   <source>Smoothly in space and in time</source>
   <translation>هموار در فضا و زمان</translation>
  </message>
  <message>
   <source>Smoothly in time</source>
   <translation>هموار در زمان</translation>
  </message>
  <message>
   <source>So are the cases by age: try Standardise rates, with NAME and county as the keys.</source>
   <translation>موارد به تفکیک سن هم چنین‌اند: «استانداردسازی میزان‌ها» را با کلیدهای NAME و county بیازمایید.</translation>
  </message>
  <message>
   <source>Software: {versions}.</source>
   <translation>نرم‌افزار: {versions}.</translation>
  </message>
  <message>
   <source>Solar Hijri</source>
   <translation>هجری شمسی</translation>
  </message>
  <message>
   <source>Some areas overlap and share population points, so {people} people are counted as {counted}. Remove the overlaps, or any area that is made of others.</source>
   <translation>برخی ناحیه‌ها هم‌پوشانی و نقطه‌های جمعیت مشترک دارند؛ پس {people} نفر، {counted} نفر شمرده می‌شوند. هم‌پوشانی‌ها، یا هر ناحیه‌ای را که از ناحیه‌های دیگر ساخته شده است، حذف کنید.</translation>
  </message>
  <message>
   <source>Some cases are in a stratum that has no population anywhere ({rows}), such as an unknown age. Share them out among the other strata, or remove those rows.</source>
   <translation>برخی موارد در طبقه‌ای هستند که هیچ‌جا جمعیت ندارد ({rows})، مانند سن نامعلوم. آن‌ها را میان طبقه‌های دیگر پخش کنید، یا آن سطرها را بردارید.</translation>
  </message>
  <message>
   <source>Some field names were taken already, or too long for the format, and were written {renamed}.</source>
   <translation>نام برخی فیلدها تکراری یا برای این قالب بیش از حد بلند بود و چنین نوشته شد: {renamed}.</translation>
  </message>
  <message>
   <source>Some intervals reach below zero, though no direct estimate does. If the quantity cannot be negative, choose a transform.</source>
   <translation>برخی بازه‌ها به زیر صفر می‌رسند، با آن‌که هیچ برآورد مستقیمی منفی نیست. اگر این کمیت نمی‌تواند منفی باشد، تبدیلی برگزینید.</translation>
  </message>
  <message>
   <source>Space-time cluster scan</source>
   <translation>پویش فضایی-زمانی خوشه‌ها</translation>
  </message>
  <message>
   <source>Spatial GLMM</source>
   <translation>مدل آمیختهٔ فضایی (SGLMM)</translation>
  </message>
  <message>
   <source>Spatial autocorrelation was tested by the empirical Bayes Moran's I (Assunção and Reis 1999), one-sided, with {count} permutations.</source>
   <translation>خودهمبستگی فضایی با شاخص موران بیز تجربی (آسونسائو و ریس، ۱۹۹۹)، یک‌طرفه و با {count} جایگشت آزموده شد.</translation>
  </message>
  <message>
   <source>Spatial dependence (rho)</source>
   <translation>وابستگی فضایی (rho)</translation>
  </message>
  <message>
   <source>Spatial effects are limited to {most} areas, and there are {count}. Choose independent effects, or split the map.</source>
   <translation>اثرهای فضایی به {most} ناحیه محدودند، و {count} ناحیه هست. اثرهای مستقل را برگزینید، یا نقشه را بخش کنید.</translation>
  </message>
  <message>
   <source>Spatial effects borrow from neighbours, which helps most where there is no sample.</source>
   <translation>اثرهای فضایی از همسایه‌ها کمک می‌گیرند، که بیش از همه به ناحیه‌های بدون نمونه سود می‌رساند.</translation>
  </message>
  <message>
   <source>Spatial field</source>
   <translation>میدان فضایی</translation>
  </message>
  <message>
   <source>Spatial field raster</source>
   <translation>رستر میدان فضایی</translation>
  </message>
  <message>
   <source>Spatial models</source>
   <translation>مدل‌های فضایی</translation>
  </message>
  <message>
   <source>Spatial survival</source>
   <translation>بقای فضایی</translation>
  </message>
  <message>
   <source>Spherical</source>
   <translation>کروی</translation>
  </message>
  <message>
   <source>Spreadsheet</source>
   <translation>صفحه‌گسترده</translation>
  </message>
  <message>
   <source>Standard error</source>
   <translation>خطای معیار</translation>
  </message>
  <message>
   <source>Standard population</source>
   <translation>جمعیت استاندارد</translation>
  </message>
  <message>
   <source>Standardise rates</source>
   <translation>استانداردسازی میزان‌ها</translation>
  </message>
  <message>
   <source>Standardised error</source>
   <translation>خطای استانداردشده</translation>
  </message>
  <message>
   <source>Standardised rate</source>
   <translation>میزان استانداردشده</translation>
  </message>
  <message>
   <source>Standardised rate, lower limit</source>
   <translation>میزان استانداردشده، کران پایین</translation>
  </message>
  <message>
   <source>Standardised rate, upper limit</source>
   <translation>میزان استانداردشده، کران بالا</translation>
  </message>
  <message>
   <source>Standardised rates</source>
   <translation>میزان‌های استانداردشده</translation>
  </message>
  <message>
   <source>Start</source>
   <translation>آغاز</translation>
  </message>
  <message>
   <source>Start date</source>
   <translation>تاریخ آغاز</translation>
  </message>
  <message>
   <source>Start here: from cases and population to a map of risk and a report.</source>
   <translation>از اینجا آغاز کنید: از موارد و جمعیت تا نقشهٔ خطر و گزارش.</translation>
  </message>
  <message>
   <source>Statistic</source>
   <translation>آماره</translation>
  </message>
  <message>
   <source>Strata</source>
   <translation>طبقه‌ها</translation>
  </message>
  <message>
   <source>Strata with a single cluster: {count}. Each was measured against the whole sample's mean, which errs towards too large a variance.</source>
   <translation>طبقه‌های تک‌خوشه‌ای: {count}. هر یک با میانگین کل نمونه سنجیده شد، که واریانس را بیش‌برآورد می‌کند.</translation>
  </message>
  <message>
   <source>Stratify by</source>
   <translation>طبقه‌بندی بر پایهٔ</translation>
  </message>
  <message>
   <source>Subtotal</source>
   <translation>جمع جزئی</translation>
  </message>
  <message>
   <source>Subtotals</source>
   <translation>جمع‌های جزئی</translation>
  </message>
  <message>
   <source>Such as 0, 15, 45, 65. Empty gives groups of five years, up to 85 and over.</source>
   <translation>مانند 0, 15, 45, 65. اگر خالی باشد، گروه‌های پنج‌ساله تا «۸۵ و بیشتر» ساخته می‌شود.</translation>
  </message>
  <message>
   <source>Such as a year, or a population that is given again for each cause of death.</source>
   <translation>مانند سال، یا جمعیتی که برای هر علت مرگ تکرار شده است.</translation>
  </message>
  <message>
   <source>Such as the province, where names repeat between provinces.</source>
   <translation>مانند استان، وقتی نام‌ها در استان‌های مختلف تکرار می‌شوند.</translation>
  </message>
  <message>
   <source>Such as the year. “Table by area and period” then has a row for each.</source>
   <translation>مانند سال. آنگاه «جدول ناحیه و دوره» برای هر یک سطری خواهد داشت.</translation>
  </message>
  <message>
   <source>Such as “Lung cancer, women”. It names the layers, the legends and the report. Empty takes the name of the field.</source>
   <translation>مانند «سرطان ریه، زنان». لایه‌ها، راهنمای نقشه و گزارش با آن نام‌گذاری می‌شوند. اگر خالی بماند، نام فیلد به کار می‌رود.</translation>
  </message>
  <message>
   <source>Sudden infant deaths, North Carolina</source>
   <translation>مرگ ناگهانی شیرخواران، کارولینای شمالی</translation>
  </message>
  <message>
   <source>Sum of squares</source>
   <translation>مجموع توان‌های دوم</translation>
  </message>
  <message>
   <source>Sum of “{field}”</source>
   <translation>مجموع «{field}»</translation>
  </message>
  <message>
   <source>Survey prevalence</source>
   <translation>شیوع از آمارگیری</translation>
  </message>
  <message>
   <source>Survey records</source>
   <translation>رکوردهای آمارگیری</translation>
  </message>
  <message>
   <source>Survival</source>
   <translation>بقا</translation>
  </message>
  <message>
   <source>Survival curves</source>
   <translation>منحنی‌های بقا</translation>
  </message>
  <message>
   <source>Survival was modelled by Cox regression, with the method of {ties} for ties. Frailty: {frailty}.</source>
   <translation>بقا با رگرسیون کاکس و با روش {ties} برای زمان‌های هم‌رتبه مدل‌بندی شد. شکنندگی: {frailty}.</translation>
  </message>
  <message>
   <source>Suspected sources</source>
   <translation>منابع مشکوک</translation>
  </message>
  <message>
   <source>Tab</source>
   <translation>جهش (Tab)</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>جدول</translation>
  </message>
  <message>
   <source>Table by area and period</source>
   <translation>جدول ناحیه و دوره</translation>
  </message>
  <message>
   <source>Table of a standard population</source>
   <translation>جدول جمعیت استاندارد</translation>
  </message>
  <message>
   <source>Table of counts</source>
   <translation>جدول شمارش‌ها</translation>
  </message>
  <message>
   <source>Table of lags</source>
   <translation>جدول گام‌ها</translation>
  </message>
  <message>
   <source>Table of neighbours</source>
   <translation>جدول همسایگی</translation>
  </message>
  <message>
   <source>Table of populations</source>
   <translation>جدول جمعیت</translation>
  </message>
  <message>
   <source>Table of reference rates</source>
   <translation>جدول میزان‌های مرجع</translation>
  </message>
  <message>
   <source>Take the classes of</source>
   <translation>رده‌بندی مانند لایه</translation>
  </message>
  <message>
   <source>That period held a surprise, so treat any forecast with care.</source>
   <translation>آن دوره دور از انتظار بود، پس هر پیش‌بینی را با احتیاط به کار ببرید.</translation>
  </message>
  <message>
   <source>The Bernoulli model needs whole numbers of cases and trials, which {rows} lack. For expected counts, choose the Poisson model.</source>
   <translation>مدل برنولی به شمار صحیح موارد و آزمون‌ها نیاز دارد و در {rows} چنین نیست. برای موارد مورد انتظار، مدل پواسن را برگزینید.</translation>
  </message>
  <message>
   <source>The Poisson estimator needs cases and a population, not a single value.</source>
   <translation>برآوردگر پواسنی به موارد و جمعیت نیاز دارد، نه به یک مقدار تنها.</translation>
  </message>
  <message>
   <source>The absolute relative error is the distance from the true value, as a share of it.</source>
   <translation>خطای نسبی مطلق فاصله از مقدار واقعی است، به‌صورت سهمی از آن.</translation>
  </message>
  <message>
   <source>The age groups are those of “{field}”.</source>
   <translation>گروه‌های سنی از «{field}» خوانده شدند.</translation>
  </message>
  <message>
   <source>The anisotropy angle must be in degrees, but is {value}.</source>
   <translation>زاویهٔ ناهمسانگردی باید به درجه باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>The anisotropy ratio is the shortest range divided by the longest, so it must be above 0 and at most 1, but is {value}.</source>
   <translation>نسبت ناهمسانگردی کوتاه‌ترین دامنه بخش بر بلندترین است، پس باید بیشتر از ۰ و حداکثر ۱ باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>The area that each row belongs to.</source>
   <translation>ناحیه‌ای که هر سطر به آن تعلق دارد.</translation>
  </message>
  <message>
   <source>The area that each row belongs to. Leave it empty to go by the rows' points.</source>
   <translation>ناحیه‌ای که هر سطر به آن تعلق دارد. آن را خالی بگذارید تا نقطهٔ سطرها ملاک باشد.</translation>
  </message>
  <message>
   <source>The area's own value</source>
   <translation>مقدار خود ناحیه</translation>
  </message>
  <message>
   <source>The areas' variogram was deconvolved (Goovaerts 2008).</source>
   <translation>تغییرنگار ناحیه‌ها واپیچش شد (گووارتس، ۲۰۰۸).</translation>
  </message>
  <message>
   <source>The areas, periods and strata make {count} combinations, and the limit is {most}. Choose longer periods or fewer strata, and look for a mistyped date.</source>
   <translation>ناحیه‌ها، دوره‌ها و طبقه‌ها {count} ترکیب می‌سازند و حد مجاز {most} است. دوره‌های بلندتر یا طبقه‌های کمتری برگزینید و تاریخ‌ها را از نظر خطای تایپی بررسی کنید.</translation>
  </message>
  <message>
   <source>The best of these</source>
   <translation>بهترین آن‌ها</translation>
  </message>
  <message>
   <source>The cases were dealt at random into {count} parts. Each method was fitted without each part in turn, and scored on how well it predicted that part. A lower deviance is better, and the best was that of {method}.</source>
   <translation>موارد به‌تصادف به {count} بخش تقسیم شدند. هر روش به‌نوبت بدون یک بخش برازش یافت و با دقت پیشگویی آن بخش سنجیده شد. کیبش کمتر بهتر است و بهترین نتیجه از آنِ {method} بود.</translation>
  </message>
  <message>
   <source>The cells of “{name}” could not be read.</source>
   <translation>خواندن یاخته‌های «{name}» ممکن نشد.</translation>
  </message>
  <message>
   <source>The chains have not converged: the largest R-hat is {r_hat} (it should be at most {highest}) and the smallest effective sample size is {effective} (at least {fewest}). Do not use these results; raise “Draws in each chain”.</source>
   <translation>زنجیرها همگرا نشده‌اند: بزرگ‌ترین R-hat برابر {r_hat} است (باید حداکثر {highest} باشد) و کوچک‌ترین اندازهٔ نمونهٔ مؤثر {effective} (دست‌کم {fewest}). این نتیجه‌ها را به کار نبرید؛ «شمار نمونه در هر زنجیر» را افزایش دهید.</translation>
  </message>
  <message>
   <source>The clearest findings</source>
   <translation>روشن‌ترین یافته‌ها</translation>
  </message>
  <message>
   <source>The codes have {first} and {second} digits. Check that they are of the same level and the same year's boundaries.</source>
   <translation>کدها {first} و {second} رقم دارند. بررسی کنید که از یک سطح تقسیمات و از مرزهای یک سال باشند.</translation>
  </message>
  <message>
   <source>The coefficient {value} makes the simulated times too long or too short to store. Choose one nearer to zero, or a smaller partial sill.</source>
   <translation>با ضریب {value} زمان‌های شبیه‌سازی‌شده برای ذخیره بیش از حد بلند یا کوتاه می‌شوند. ضریبی نزدیک‌تر به صفر، یا ازارهٔ جزئی کوچک‌تری برگزینید.</translation>
  </message>
  <message>
   <source>The computer ran out of memory. Close other programs, or use fewer features, fewer neighbours or larger cells.</source>
   <translation>حافظهٔ رایانه پر شد. برنامه‌های دیگر را ببندید، یا مکان‌های کمتر، همسایه‌های کمتر یا یاخته‌های بزرگ‌تر به کار ببرید.</translation>
  </message>
  <message>
   <source>The coordinates of “{setting}” do not look right for its CRS, {crs}. If the CRS is wrong, so are the distances: correct it and run again.</source>
   <translation>مختصات «{setting}» با سامانهٔ مختصات آن، {crs}، سازگار به نظر نمی‌رسد. اگر سامانه نادرست باشد فاصله‌ها هم نادرست‌اند: آن را اصلاح و دوباره اجرا کنید.</translation>
  </message>
  <message>
   <source>The counts add up to a billion or more. Check the chosen fields.</source>
   <translation>مجموع شمارها یک میلیارد یا بیشتر است. فیلدهای برگزیده را بررسی کنید.</translation>
  </message>
  <message>
   <source>The data cannot tell how skew the field is: every delta from 0 to {most} fits about as well. Do not interpret its estimate; the Gaussian field serves as well.</source>
   <translation>داده‌ها نمی‌توانند بگویند میدان چه اندازه چوله است: هر delta از ۰ تا {most} تقریباً به یک اندازه برازنده است. برآورد آن را تفسیر نکنید؛ میدان گاوسی همان کار را می‌کند.</translation>
  </message>
  <message>
   <source>The data say next to nothing about the rate ratio of {terms}. Look for a category with no cases, or for covariates that are nearly alike.</source>
   <translation>داده‌ها دربارهٔ نسبت میزان {terms} تقریباً هیچ اطلاعی نمی‌دهند. بررسی کنید که آیا رده‌ای بدون مورد، یا متغیرهای کمکی بسیار شبیه به هم، وجود دارد.</translation>
  </message>
  <message>
   <source>The data say so little about some places that the mean there lies above the 95% interval. Go by the interval and by p_exceed.</source>
   <translation>داده‌ها دربارهٔ برخی مکان‌ها چنان کم می‌گویند که میانگین در آن‌جا بالاتر از بازهٔ ۹۵٪ است. به بازه و به p_exceed تکیه کنید.</translation>
  </message>
  <message>
   <source>The data set no upper limit on delta: its interval ends where the search did.</source>
   <translation>داده‌ها کران بالایی برای delta نمی‌دهند: بازهٔ آن همان‌جا پایان می‌یابد که جست‌وجو پایان یافت.</translation>
  </message>
  <message>
   <source>The data show no clear spatial pattern: near places are hardly more alike than distant ones. The range is poorly determined, and patches on the map may be chance.</source>
   <translation>داده‌ها الگوی فضایی روشنی ندارند: مکان‌های نزدیک چندان همانندتر از مکان‌های دور نیستند. دامنه به‌خوبی تعیین نمی‌شود و لکه‌های نقشه ممکن است تصادفی باشند.</translation>
  </message>
  <message>
   <source>The dotted part is a forecast, which assumes that nothing new happens.</source>
   <translation>بخش نقطه‌چین پیش‌بینی است، با این فرض که رخداد تازه‌ای پیش نیاید.</translation>
  </message>
  <message>
   <source>The effects with the lowest AIC were used</source>
   <translation>اثرهای دارای کمترین AIC به کار رفتند</translation>
  </message>
  <message>
   <source>The empirical variogram used Matheron's estimator.</source>
   <translation>تغییرنگار تجربی با برآوردگر ماترون محاسبه شد.</translation>
  </message>
  <message>
   <source>The empirical variogram used the Poisson estimator of Monestiez et al.</source>
   <translation>تغییرنگار تجربی با برآوردگر پواسنی مونستیه و همکاران محاسبه شد.</translation>
  </message>
  <message>
   <source>The empirical variogram used the robust estimator of Cressie and Hawkins.</source>
   <translation>تغییرنگار تجربی با برآوردگر استوار کرسی و هاوکینز محاسبه شد.</translation>
  </message>
  <message>
   <source>The environment variable PAHNEH_LANG overrules this setting.</source>
   <translation>متغیر محیطی PAHNEH_LANG بر این تنظیم مقدم است.</translation>
  </message>
  <message>
   <source>The errors are about as large as the model expects.</source>
   <translation>خطاها تقریباً به همان اندازه‌اند که مدل انتظار دارد.</translation>
  </message>
  <message>
   <source>The errors are larger than the model expects: its intervals are too narrow.</source>
   <translation>خطاها از انتظار مدل بزرگ‌ترند: بازه‌های آن بیش از حد باریک‌اند.</translation>
  </message>
  <message>
   <source>The errors are smaller than the model expects: its intervals are cautious.</source>
   <translation>خطاها از انتظار مدل کوچک‌ترند: بازه‌های آن محتاطانه‌اند.</translation>
  </message>
  <message>
   <source>The estimates are scaled so that they add up to it.</source>
   <translation>برآوردها چنان مقیاس می‌شوند که مجموعشان این عدد شود.</translation>
  </message>
  <message>
   <source>The estimates are shifted so that their mean is the figure that the survey reports.</source>
   <translation>برآوردها چنان جابه‌جا می‌شوند که میانگین آن‌ها همان رقم گزارش‌شدهٔ آمارگیری باشد.</translation>
  </message>
  <message>
   <source>The estimates have {share} of the spread of the crude rates. The model puts the rest down to chance.</source>
   <translation>پراکندگی برآوردها {share} پراکندگی میزان‌های خام است. مدل بقیه را ناشی از تصادف می‌داند.</translation>
  </message>
  <message>
   <source>The estimates nearly coincide with the crude rates: the counts are large enough to need little smoothing.</source>
   <translation>برآوردها تقریباً بر میزان‌های خام منطبق‌اند: شمار موارد چنان زیاد است که به هموارسازی چندانی نیاز نیست.</translation>
  </message>
  <message>
   <source>The estimates run from {low} in {lowest} to {high} in {highest}.</source>
   <translation>کمترین برآورد {low} در {lowest} و بیشترین آن {high} در {highest} است.</translation>
  </message>
  <message>
   <source>The estimates were benchmarked to the overall direct estimate.</source>
   <translation>برآوردها با برآورد مستقیم کل محک‌زنی شدند.</translation>
  </message>
  <message>
   <source>The estimates were scaled to a total of {total}.</source>
   <translation>برآوردها به مجموع {total} مقیاس شدند.</translation>
  </message>
  <message>
   <source>The extent of “{setting}”, {extent}, cannot lie in the layer's CRS, {crs}. Correct the CRS or the coordinates.</source>
   <translation>گسترهٔ «{setting}»، {extent}، نمی‌تواند در سامانهٔ مختصات لایه، {crs}، باشد. سامانهٔ مختصات یا مختصات را اصلاح کنید.</translation>
  </message>
  <message>
   <source>The false discovery rate was held at {level} (Benjamini and Hochberg 1995).</source>
   <translation>نرخ کشف کاذب در سطح {level} نگه داشته شد (Benjamini and Hochberg 1995).</translation>
  </message>
  <message>
   <source>The field and any covariate rasters were averaged over each area's people.</source>
   <translation>از میدان و رسترهای متغیر کمکی، روی جمعیت هر ناحیه میانگین گرفته شد.</translation>
  </message>
  <message>
   <source>The field class has the finding. It goes by q_value, which allows for the number of areas tested. To test one cluster of cases, use the cluster scan.</source>
   <translation>یافته در فیلد class است و بر پایهٔ q_value تعیین می‌شود که شمار ناحیه‌های آزموده را در نظر می‌گیرد. برای آزمودن یک خوشه از موارد، پویش خوشه‌ها را به کار ببرید.</translation>
  </message>
  <message>
   <source>The field had the {model} covariance, with a practical range of {distance} {unit}.</source>
   <translation>کوواریانس میدان {model} بود، با دامنهٔ عملی {distance} {unit}.</translation>
  </message>
  <message>
   <source>The field of the input whose values the table of neighbours holds.</source>
   <translation>فیلدی از ورودی که مقدارهایش در جدول همسایگی آمده است.</translation>
  </message>
  <message>
   <source>The field variance is the mean squared error, and cv is its root divided by the estimate. The field reliability says reliable up to a cv of a sixth, caution up to a third, and unreliable beyond.</source>
   <translation>فیلد variance میانگین توان دوم خطاست، و cv ریشهٔ آن بخش بر برآورد. فیلد reliability تا cv یک‌ششم reliable (قابل اعتماد)، تا یک‌سوم caution (با احتیاط) و پس از آن unreliable (غیرقابل اعتماد) است.</translation>
  </message>
  <message>
   <source>The fields are those of Poisson kriging, with the posterior mean as the estimate. The parameter rho is the share of the variation between areas that has a spatial pattern.</source>
   <translation>فیلدها همان فیلدهای کریگیدن پواسنی‌اند، و برآورد میانگین پسین است. پارامتر rho سهمی از تغییرات میان ناحیه‌هاست که الگوی فضایی دارد.</translation>
  </message>
  <message>
   <source>The fields to adjust for, such as age group and sex.</source>
   <translation>فیلدهایی که باید برایشان تعدیل شود، مانند گروه سنی و جنس.</translation>
  </message>
  <message>
   <source>The fields to count by, such as age and sex.</source>
   <translation>فیلدهایی که شمارش به تفکیک آن‌هاست، مانند سن و جنس.</translation>
  </message>
  <message>
   <source>The first and the last period may be incomplete.</source>
   <translation>نخستین و آخرین دوره ممکن است ناقص باشند.</translation>
  </message>
  <message>
   <source>The first-stage unit, such as a village. Leaving out a real one understates variances.</source>
   <translation>واحد مرحلهٔ نخست، مانند روستا. نادیده گرفتن خوشه‌های واقعی واریانس را کم‌برآورد می‌کند.</translation>
  </message>
  <message>
   <source>The fixed variogram parameters do not allow any difference between close places, yet the data have some. Leave the nugget empty, or choose a rougher model.</source>
   <translation>پارامترهای ثابت تغییرنگار هیچ تفاوتی میان مکان‌های نزدیک را نمی‌پذیرند، اما داده‌ها تفاوت دارند. اثر قطعه‌ای را خالی بگذارید، یا مدلی ناهموارتر برگزینید.</translation>
  </message>
  <message>
   <source>The forecast</source>
   <translation>پیش‌بینی</translation>
  </message>
  <message>
   <source>The forecast did better than carrying the last map forward.</source>
   <translation>پیش‌بینی بهتر از تکرار آخرین نقشه بود.</translation>
  </message>
  <message>
   <source>The forecast did no better than carrying the last map forward.</source>
   <translation>پیش‌بینی بهتر از تکرار آخرین نقشه نبود.</translation>
  </message>
  <message>
   <source>The frailty variance is estimated at about zero: places do not differ beyond chance. The intervals allow for differences too small for these data to show.</source>
   <translation>واریانس شکنندگی حدود صفر برآورد شد: مکان‌ها تفاوتی فراتر از تصادف ندارند. بازه‌ها تفاوت‌هایی را که برای آشکار شدن در این داده‌ها بسیار کوچک‌اند در نظر می‌گیرند.</translation>
  </message>
  <message>
   <source>The geometry of {rows} cannot be read. Give it as WKB with finite coordinates, or leave it empty.</source>
   <translation>هندسهٔ {rows} خوانده نمی‌شود. آن را در قالب WKB و با مختصات متناهی بدهید، یا خالی بگذارید.</translation>
  </message>
  <message>
   <source>The graph of neighbours has {areas} areas, but the data have {count} rows. Make both from the same areas.</source>
   <translation>گراف همسایگی {areas} ناحیه دارد، اما داده‌ها {count} سطر دارند. هر دو را از ناحیه‌های یکسان بسازید.</translation>
  </message>
  <message>
   <source>The grid shows the smooth pattern alone. The input's own places also have what sets each apart from its neighbours, so they can be more extreme and more certain.</source>
   <translation>شبکه تنها الگوی هموار را نشان می‌دهد. برآورد مکان‌های ورودی، تفاوت هر مکان با همسایگانش را نیز در بر دارد؛ پس می‌تواند بالاتر یا پایین‌تر، و مطمئن‌تر باشد.</translation>
  </message>
  <message>
   <source>The grid would have {columns} by {rows} cells, and the limit is {most}. Raise “Cell size”, which is {size} in the units of the layer's CRS, or shrink “Extent”.</source>
   <translation>شبکه {columns} در {rows} یاخته می‌شود، و سقف آن {most} است. «اندازهٔ یاخته» را، که به واحد سامانهٔ مختصات لایه {size} است، افزایش دهید، یا «گستره» را کوچک کنید.</translation>
  </message>
  <message>
   <source>The hazard ratio of {terms} has no finite estimate, most likely because a group has no events. Merge that group with another, or leave the covariate out.</source>
   <translation>نسبت مخاطرهٔ {terms} برآورد متناهی ندارد، به احتمال زیاد چون گروهی هیچ پیشامدی ندارد. آن گروه را با گروه دیگری ادغام کنید، یا این متغیر را کنار بگذارید.</translation>
  </message>
  <message>
   <source>The header takes {count} rows, which were joined into names such as “{field}”.</source>
   <translation>سرستون {count} سطر دارد که به نام‌هایی مانند «{field}» تبدیل شدند.</translation>
  </message>
  <message>
   <source>The heading of the column that names the area.</source>
   <translation>عنوان ستونی که نام یا کد ناحیه را دارد.</translation>
  </message>
  <message>
   <source>The households are simulated too: try direct estimates of uninsured for North Carolina, with FIPS as both keys, and then the Fay-Herriot model.</source>
   <translation>خانوارها هم شبیه‌سازی‌شده‌اند: برآوردهای مستقیم uninsured را برای کارولینای شمالی، با FIPS برای هر دو کلید، و سپس مدل فی-هریوت را بیازمایید.</translation>
  </message>
  <message>
   <source>The input has no polygons, so “Treat areas as” and any population layer were not used.</source>
   <translation>ورودی چندضلعی ندارد؛ پس «نمایندهٔ ناحیه‌ها» و لایهٔ جمعیت به کار نرفتند.</translation>
  </message>
  <message>
   <source>The interval and se follow each area's own level of risk, where the kriging variance is an average over the map. Covariates such as deprivation multiply the risk, and the report gives their rate ratios.</source>
   <translation>بازه و فیلد se از سطح خطر هر ناحیه پیروی می‌کنند، در حالی که واریانس کریگیدن میانگینی برای کل نقشه است. متغیرهای کمکی، مانند محرومیت، در خطر ضرب می‌شوند و نسبت میزان آن‌ها در گزارش می‌آید.</translation>
  </message>
  <message>
   <source>The key “{value}” is in more than one row of the table ({lines}). Give a second key, tick “Add up rows that have the same key”, or save the cleaned table instead.</source>
   <translation>کلید «{value}» در بیش از یک سطر جدول آمده است ({lines}). کلید دوم بدهید، «سطرهای هم‌کلید با هم جمع شوند» را علامت بزنید، یا جدول پاک‌سازی‌شده را ذخیره کنید.</translation>
  </message>
  <message>
   <source>The kriging algorithms fit a variogram by themselves. Choose this one to study it first, or to save one model for several maps. To fit by eye, open the variogram editor from the Plugins menu.</source>
   <translation>الگوریتم‌های کریگیدن خودشان تغییرنگار را برازش می‌دهند. این الگوریتم را برگزینید تا نخست آن را بررسی کنید، یا یک مدل را برای چند نقشه ذخیره کنید. برای برازش چشمی، ویرایشگر تغییرنگار را از منوی افزونه‌ها باز کنید.</translation>
  </message>
  <message>
   <source>The lags rest on a sample of {sample} of the {count} places.</source>
   <translation>گام‌ها بر نمونه‌ای {sample}تایی از {count} مکان استوارند.</translation>
  </message>
  <message>
   <source>The last map, carried forward</source>
   <translation>تکرار آخرین نقشه</translation>
  </message>
  <message>
   <source>The latitude {value} ({rows}) is beyond the poles. Check that longitude and latitude are in degrees and not swapped.</source>
   <translation>عرض جغرافیایی {value} ({rows}) فراتر از قطب است. وارسی کنید که طول و عرض به درجه باشند و جابه‌جا نشده باشند.</translation>
  </message>
  <message>
   <source>The layer has each area's cases. To adjust for age, give the table of counts to Standardise rates, with period as the period, and a table of populations.</source>
   <translation>لایه شمار موارد هر ناحیه را دارد. برای تعدیل سنی، جدول شمارش‌ها را با فیلد period به‌عنوان دوره، همراه یک جدول جمعیت، به «استانداردسازی میزان‌ها» بدهید.</translation>
  </message>
  <message>
   <source>The layer has every period, in one set of classes. It shows the last with data: turn on the temporal controller to see the others, or make a print layout of them all. The trends give each area's change a year, in percent.</source>
   <translation>لایه همهٔ دوره‌ها را با یک رده‌بندی در بر دارد و آخرین دورهٔ دارای داده را نشان می‌دهد. برای دیدن دوره‌های دیگر، کنترل‌گر زمانی را روشن کنید یا از همهٔ آن‌ها صفحه‌آرایی برای چاپ بسازید. لایهٔ روندها تغییر سالانه هر ناحیه را به درصد می‌دهد.</translation>
  </message>
  <message>
   <source>The layer has no CRS, so distances are in its coordinates as they are. If those are degrees, set the layer's CRS and run again.</source>
   <translation>لایه سامانهٔ مختصات ندارد، پس فاصله‌ها با همان مختصات لایه حساب شدند. اگر مختصات به درجه است، سامانهٔ مختصات لایه را تعیین و دوباره اجرا کنید.</translation>
  </message>
  <message>
   <source>The layer has no CRS, so the map has no scale bar and no north arrow.</source>
   <translation>لایه سامانهٔ مختصات ندارد، پس نقشه مقیاس خطی و پیکان شمال ندارد.</translation>
  </message>
  <message>
   <source>The layer “{name}” is being edited, and its file “{path}” would be replaced. Stop editing it, or choose another file.</source>
   <translation>لایهٔ «{name}» در حال ویرایش است و پروندهٔ آن، «{path}»، جایگزین خواهد شد. ویرایش را پایان دهید یا پروندهٔ دیگری برگزینید.</translation>
  </message>
  <message>
   <source>The layer's coordinates as they are</source>
   <translation>مختصات لایه، همان‌گونه که هست</translation>
  </message>
  <message>
   <source>The layers are in the project, and the report is in the Results Viewer.</source>
   <translation>لایه‌ها به پروژه افزوده شدند و گزارش در پنجرهٔ Results Viewer است.</translation>
  </message>
  <message>
   <source>The layout stays in the project, under Project &gt; Layouts, where you can edit it. It draws copies of the layers, which are in a group of their own. The project stores their shapes and mapped values, so a later run does not change the layout.</source>
   <translation>صفحه‌آرایی در پروژه، در فهرست Layouts، می‌ماند و می‌توانید آن را ویرایش کنید. رونوشت لایه‌ها را رسم می‌کند، که در گروهی جداگانه‌اند. شکل‌ها و مقدارهای رسم‌شدهٔ آن‌ها در پروژه ذخیره می‌شود، پس اجرای بعدی صفحه‌آرایی را تغییر نمی‌دهد.</translation>
  </message>
  <message>
   <source>The likelihood was approximated by independent blocks of up to {size} places.</source>
   <translation>درستنمایی با بلوک‌های مستقلی از حداکثر {size} مکان تقریب زده شد.</translation>
  </message>
  <message>
   <source>The log keeps estimates positive. For proportions, choose the logit.</source>
   <translation>لگاریتم برآوردها را مثبت نگه می‌دارد. برای نسبت‌ها، لوجیت را برگزینید.</translation>
  </message>
  <message>
   <source>The log suits positive values with a long upper tail, such as most pollutants. The nugget and the partial sill are then those of the natural logarithms.</source>
   <translation>لگاریتم برای مقدارهای مثبتِ چوله به راست، مانند بیشتر آلاینده‌ها، مناسب است. در این حالت اثر قطعه‌ای و ازارهٔ جزئی به لگاریتم طبیعی مقدارها مربوط‌اند.</translation>
  </message>
  <message>
   <source>The log transform is for a measured “Value”. For cases and population, set “Transform” to None.</source>
   <translation>تبدیل لگاریتمی برای «مقدار» اندازه‌گیری‌شده است. برای موارد و جمعیت، «تبدیل» را روی «هیچ» بگذارید.</translation>
  </message>
  <message>
   <source>The log transform needs direct estimates above zero, but one is {value} ({rows}). Choose no transform, or for proportions the logit.</source>
   <translation>تبدیل لگاریتمی به برآوردهای مستقیم بزرگ‌تر از صفر نیاز دارد، اما یکی {value} است ({rows}). تبدیلی برنگزینید، یا برای نسبت‌ها لوجیت را برگزینید.</translation>
  </message>
  <message>
   <source>The log transform needs values above zero, but “{field}” is {value} for {rows}. If that stands for less than a detection limit, enter half the limit; if for no measurement, leave it empty. Otherwise set “Transform” to None.</source>
   <translation>تبدیل لگاریتمی به مقدارهای بزرگ‌تر از صفر نیاز دارد، اما «{field}» برای {rows} برابر {value} است. اگر این به معنای کمتر از حد تشخیص است، نصف آن حد را وارد کنید؛ اگر به معنای نبود اندازه‌گیری است، آن را خالی بگذارید. در غیر این صورت «تبدیل» را روی «هیچ» بگذارید.</translation>
  </message>
  <message>
   <source>The map falls into {count} groups of areas that do not touch. Each group is smoothed within itself.</source>
   <translation>نقشه به {count} گروه از ناحیه‌ها بخش می‌شود که با هم مرز ندارند. هر گروه درون خودش هموار می‌شود.</translation>
  </message>
  <message>
   <source>The map lies outside the area that the CRS of the grid covers. Check the CRS of “Mask” and of “Align with raster”.</source>
   <translation>نقشه بیرون از محدودهٔ سامانهٔ مختصات شبکه است. سامانهٔ مختصات «ماسک» و «هم‌ترازی با رستر» را وارسی کنید.</translation>
  </message>
  <message>
   <source>The map shows the relative hazard: 1.5 means half as high again as at the average patient's place, for patients who are otherwise alike. The report has the hazard ratios and survival curves, and no patient's own data.</source>
   <translation>نقشه مخاطرهٔ نسبی را نشان می‌دهد: ۱/۵ یعنی برای بیمارانی که از دیگر جهات یکسان‌اند، یک‌ونیم برابرِ مکان بیمار متوسط. گزارش نسبت‌های مخاطره و منحنی‌های بقا را دارد و دادهٔ هیچ بیماری در آن نیست.</translation>
  </message>
  <message>
   <source>The maps are of {period}.</source>
   <translation>نقشه‌ها مربوط به {period} هستند.</translation>
  </message>
  <message>
   <source>The mean of its neighbours</source>
   <translation>میانگین همسایگان</translation>
  </message>
  <message>
   <source>The mean or proportion</source>
   <translation>میانگین یا نسبت</translation>
  </message>
  <message>
   <source>The method of moments needs independent effects. Choose those, or REML.</source>
   <translation>روش گشتاورها به اثرهای مستقل نیاز دارد. آن‌ها را برگزینید، یا ماکسیمم درستنمایی مقید را.</translation>
  </message>
  <message>
   <source>The model did not converge. Look for extreme counts or covariates, or fix the range and the partial sill.</source>
   <translation>مدل همگرا نشد. شمارها یا متغیرهای کمکی دورافتاده را وارسی کنید، یا دامنه و ازارهٔ جزئی را ثابت کنید.</translation>
  </message>
  <message>
   <source>The model is {model}. Places more than about {distance} {unit} apart, its practical range, say little about each other.</source>
   <translation>مدل {model} است. مکان‌هایی که بیش از حدود {distance} {unit} (دامنهٔ عملی) از هم دورند، دربارهٔ یکدیگر چیز چندانی نمی‌گویند.</translation>
  </message>
  <message>
   <source>The model was fitted again without {period}, and made to forecast it. Of the {count} counts, {share} fell within their 95% prediction intervals.</source>
   <translation>مدل بار دیگر بدون {period} برازش یافت و آن را پیش‌بینی کرد. از {count} شمار، {share} در بازهٔ پیشگویی ۹۵٪ خود قرار گرفتند.</translation>
  </message>
  <message>
   <source>The model was fitted by maximum likelihood with Laplace's approximation. Intervals hold the covariance at its estimate.</source>
   <translation>مدل با ماکسیمم درستنمایی و تقریب لاپلاس برازش داده شد. در بازه‌ها کوواریانس برابر برآوردش گرفته شده است.</translation>
  </message>
  <message>
   <source>The model was stratified by “{field}”, with a baseline hazard for each of its {count} values, so hazards are compared within a stratum.</source>
   <translation>مدل بر پایهٔ «{field}» طبقه‌بندی شد و هر یک از {count} مقدار آن مخاطرهٔ پایهٔ خود را دارد؛ پس مخاطره‌ها درون هر طبقه مقایسه می‌شوند.</translation>
  </message>
  <message>
   <source>The model's equations have no solution for these data and settings. Look for extreme values, such as a code for missing data, and free any fixed parameter.</source>
   <translation>معادله‌های مدل با این داده‌ها و تنظیمات جواب ندارند. مقدارهای بسیار دور، مانند کد دادهٔ گمشده، را بررسی کنید و پارامترهای ثابت را آزاد بگذارید.</translation>
  </message>
  <message>
   <source>The model's gain in an area is the gap between its two dots.</source>
   <translation>بهره مدل در هر ناحیه، فاصله میان دو نقطه آن است.</translation>
  </message>
  <message>
   <source>The neighbours of these {count} areas are too many to hold in memory. Use fewer areas, or Poisson kriging.</source>
   <translation>همسایگی‌های این {count} ناحیه در حافظه نمی‌گنجد. ناحیه‌های کمتری به کار ببرید، یا کریگیدن پواسنی را.</translation>
  </message>
  <message>
   <source>The nugget and the partial sill are both zero, yet the values differ. Raise one of them, or leave it empty.</source>
   <translation>اثر قطعه‌ای و ازارهٔ جزئی هر دو صفرند، اما مقدارها تفاوت دارند. یکی از آن دو را افزایش دهید، یا خالی بگذارید.</translation>
  </message>
  <message>
   <source>The nugget is variation between the very nearest places, the partial sill is the variation that grows with distance, and the practical range is where it levels off.</source>
   <translation>اثر قطعه‌ای تغییرات میان نزدیک‌ترین مکان‌هاست، ازارهٔ جزئی تغییراتی است که با فاصله زیاد می‌شود، و دامنهٔ عملی جایی است که این افزایش می‌ایستد.</translation>
  </message>
  <message>
   <source>The number in each place, or 1 for a case and 0 for a control.</source>
   <translation>شمار موارد در هر مکان، یا ۱ برای مورد و ۰ برای شاهد.</translation>
  </message>
  <message>
   <source>The number of cases in each place. Leave it empty only if you give “Rate” instead.</source>
   <translation>شمار موارد در هر مکان. فقط وقتی آن را خالی بگذارید که به‌جایش «میزان» را می‌دهید.</translation>
  </message>
  <message>
   <source>The number of cases in each row.</source>
   <translation>تعداد موارد در هر سطر.</translation>
  </message>
  <message>
   <source>The number of lags must be from 1 to {most}, but is {value}.</source>
   <translation>شمار گام‌ها باید از ۱ تا {most} باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>The number tested. Leave it empty if each row is one person.</source>
   <translation>تعداد آزمایش‌شدگان. اگر هر سطر یک نفر است، آن را خالی بگذارید.</translation>
  </message>
  <message>
   <source>The number who tested positive at each site.</source>
   <translation>تعداد افرادی که آزمایششان در هر مکان مثبت بوده است.</translation>
  </message>
  <message>
   <source>The outlines can lie over any risk map, and only significant clusters are drawn. A cluster's edge is uncertain: places just inside it may have no excess of their own.</source>
   <translation>مرز خوشه‌ها را می‌توان روی هر نقشهٔ خطری گذاشت و تنها خوشه‌های معنادار رسم می‌شوند. مرز خوشه قطعی نیست: ممکن است مکان‌های نزدیک مرز خود افزایشی نداشته باشند.</translation>
  </message>
  <message>
   <source>The outputs could not all be moved into place, nor the earlier files put back. Close the programs that use them, and copy them back from {folders}.</source>
   <translation>همهٔ خروجی‌ها به جای خود منتقل نشدند و پرونده‌های پیشین نیز بازگردانده نشدند. برنامه‌هایی را که از آن‌ها استفاده می‌کنند ببندید و آن‌ها را از {folders} به جای خود کپی کنید.</translation>
  </message>
  <message>
   <source>The outputs take its CRS and cells, and its extent unless another is given.</source>
   <translation>خروجی‌ها سامانهٔ مختصات و یاخته‌های آن را می‌گیرند، و اگر گسترهٔ دیگری داده نشود گسترهٔ آن را هم.</translation>
  </message>
  <message>
   <source>The overall mean is {mean}.</source>
   <translation>میانگین کل {mean} است.</translation>
  </message>
  <message>
   <source>The overall rate changes from period to period, so a cluster may show only that. To find places that changed more than the rest, set “Adjust for the overall trend”.</source>
   <translation>میزان کلی از دوره‌ای به دورهٔ دیگر تغییر می‌کند، پس شاید خوشه تنها همین را نشان دهد. برای یافتن مکان‌هایی که بیش از دیگران تغییر کرده‌اند، «تعدیل برای روند کلی» را فعال کنید.</translation>
  </message>
  <message>
   <source>The overall trend</source>
   <translation>روند کلی</translation>
  </message>
  <message>
   <source>The overall trend can be adjusted for only in the Poisson model.</source>
   <translation>تعدیل برای روند کلی تنها در مدل پواسن ممکن است.</translation>
  </message>
  <message>
   <source>The part of the hazard that belongs to a place. Only the two fields can be mapped.</source>
   <translation>بخشی از مخاطره که به مکان تعلق دارد. فقط دو میدان را می‌توان پهنه‌بندی کرد.</translation>
  </message>
  <message>
   <source>The patients are simulated as well: try Spatial survival with time, event and x.</source>
   <translation>بیماران نیز شبیه‌سازی‌شده‌اند: بقای فضایی را با time، event و x بیازمایید.</translation>
  </message>
  <message>
   <source>The people at risk, expected counts, or the number tested. Leave it empty if each row is one person.</source>
   <translation>جمعیت در معرض خطر، شمار مورد انتظار، یا شمار آزموده‌ها. اگر هر سطر یک نفر است، آن را خالی بگذارید.</translation>
  </message>
  <message>
   <source>The people at risk, or expected counts.</source>
   <translation>جمعیت در معرض خطر، یا موارد مورد انتظار.</translation>
  </message>
  <message>
   <source>The people at risk. For relative risk, give expected counts and set “Rate per” to 1.</source>
   <translation>جمعیت در معرض خطر. برای خطر نسبی، شمار مورد انتظار را بدهید و «مبنای میزان» را ۱ بگذارید.</translation>
  </message>
  <message>
   <source>The people may come from a table of their own, such as several censuses, which are then interpolated to the period of the cases.</source>
   <translation>جمعیت می‌تواند از جدولی جداگانه بیاید، مانند چند سرشماری، که آنگاه برای دورهٔ موارد درون‌یابی می‌شوند.</translation>
  </message>
  <message>
   <source>The periods are only numbered, so each counts as one year.</source>
   <translation>دوره‌ها تنها شماره دارند، پس هر یک یک سال به شمار می‌آید.</translation>
  </message>
  <message>
   <source>The periods of “{field}” are too uneven or too many: {given} of the {count} from the first to the last have rows, and there is none between {first} and {last}. Correct a mistyped period, or count the cases into longer ones.</source>
   <translation>دوره‌های «{field}» بیش از حد نامنظم یا پرشمارند: از {count} دوره میان نخستین و آخرین، {given} دوره سطر دارد و میان {first} و {last} هیچ سطری نیست. دوره نادرست را اصلاح کنید یا موارد را در دوره‌های بلندتر بشمارید.</translation>
  </message>
  <message>
   <source>The periods run from {first} to {last}, and {peak} has the most cases: {cases}.</source>
   <translation>دوره‌ها از {first} تا {last} هستند و {peak} بیشترین موارد را دارد: {cases}.</translation>
  </message>
  <message>
   <source>The points were weighted by a layer of population.</source>
   <translation>نقطه‌ها با یک لایهٔ جمعیت وزن‌دهی شدند.</translation>
  </message>
  <message>
   <source>The population is missing for {rows}. Fill it in, or choose no field for it.</source>
   <translation>جمعیت برای {rows} نامعلوم است. آن را وارد کنید، یا فیلدی برای جمعیت برنگزینید.</translation>
  </message>
  <message>
   <source>The posterior was approximated by a Gaussian for the latent values, corrected by expectation propagation and integrated numerically over the hyperparameters.</source>
   <translation>توزیع پسین با تقریب گاوسی برای متغیرهای پنهان، تصحیح آن با انتشار امید، و انتگرال‌گیری عددی روی ابرپارامترها به دست آمد.</translation>
  </message>
  <message>
   <source>The posterior was sampled by Hamiltonian Monte Carlo in whitened coordinates.</source>
   <translation>از توزیع پسین با مونت‌کارلوی همیلتونی در مختصات سفیدشده نمونه گرفته شد.</translation>
  </message>
  <message>
   <source>The project's CRS, {crs}, was kept, but it does not show “{layer}” upright. Load the samples in a new project, or choose {world} in Project &gt; Properties &gt; CRS.</source>
   <translation>سامانهٔ مختصات پروژه، {crs}، تغییر نکرد، اما «{layer}» در آن چرخیده دیده می‌شود. نمونه‌ها را در پروژه‌ای تازه بارگذاری کنید، یا {world} را در Project &gt; Properties &gt; CRS برگزینید.</translation>
  </message>
  <message>
   <source>The radius was at most {value} {unit}.</source>
   <translation>شعاع حداکثر {value} {unit} بود.</translation>
  </message>
  <message>
   <source>The range was longest at {angle}° from north, and {ratio} times as long across.</source>
   <translation>دامنه در جهت {angle} درجه از شمال بلندترین بود و در جهت عمود بر آن {ratio} برابر.</translation>
  </message>
  <message>
   <source>The raster “{name}” has no value at any place of the input. Check the CRS and the extent of both.</source>
   <translation>رستر «{name}» در هیچ‌یک از مکان‌های ورودی مقدار ندارد. سامانهٔ مختصات و گسترهٔ هر دو را وارسی کنید.</translation>
  </message>
  <message>
   <source>The rasters give the mean, its variance, and the probability of exceeding the threshold. The report gives each covariate's rate ratio or odds ratio.</source>
   <translation>رسترها میانگین، واریانس آن و احتمال فزونی از آستانه را می‌دهند. گزارش، نسبت میزان‌ها یا نسبت بخت‌های هر متغیر کمکی را می‌دهد.</translation>
  </message>
  <message>
   <source>The rates differ no more than chance explains, so every estimate is the overall mean.</source>
   <translation>تفاوت میزان‌ها از آنچه تصادف توضیح می‌دهد بیشتر نیست، پس همهٔ برآوردها برابر میانگین کل‌اند.</translation>
  </message>
  <message>
   <source>The report tests whether neighbours are alike, with Moran's I, and has a funnel plot: places outside the funnel differ from the mean by more than chance.</source>
   <translation>گزارش با شاخص موران می‌آزماید که آیا همسایه‌ها همانندند، و نمودار قیفی دارد: مکان‌های بیرون از قیف بیش از حد تصادف با میانگین فرق دارند.</translation>
  </message>
  <message>
   <source>The rows whose “{field}” is “{value}” ({rows}) look like totals, but are not the sum of the others. Remove either them or the others. If they are no totals, set “Subtotals” to use every row.</source>
   <translation>سطرهایی که «{field}» آن‌ها «{value}» است ({rows}) به جمع می‌مانند، اما مجموع سطرهای دیگر نیستند. یا آن‌ها را حذف کنید یا سطرهای دیگر را. اگر جمع نیستند، «جمع‌های جزئی» را چنان تنظیم کنید که همهٔ سطرها به کار روند.</translation>
  </message>
  <message>
   <source>The rows whose “{field}” is “{value}” are the sum of the others, or very nearly, so all {count} were left out.</source>
   <translation>سطرهایی که «{field}» آن‌ها «{value}» است، دقیقاً یا تقریباً مجموع سطرهای دیگرند؛ پس هر {count} سطر کنار گذاشته شد.</translation>
  </message>
  <message>
   <source>The rows whose “{field}” is “{value}” are totals, so all {count} were left out.</source>
   <translation>سطرهایی که «{field}» آن‌ها «{value}» است جمع هستند؛ پس هر {count} سطر کنار گذاشته شد.</translation>
  </message>
  <message>
   <source>The rows whose “{field}” is “{value}” hold more than the other rows add up to, so they were used, and the other {count} were left out.</source>
   <translation>سطرهایی که «{field}» آن‌ها «{value}» است بیش از مجموع سطرهای دیگر را در بر دارند؛ پس همان‌ها به کار رفتند و {count} سطر دیگر کنار گذاشته شد.</translation>
  </message>
  <message>
   <source>The same by direction, in degrees clockwise from north. Directions that differ clearly suggest letting the range depend on direction.</source>
   <translation>همان نمودار به تفکیک جهت، به درجه و ساعتگرد از شمال. اگر جهت‌ها آشکارا فرق دارند، بهتر است دامنه به جهت وابسته باشد.</translation>
  </message>
  <message>
   <source>The same keys serve for the simulated list of cases, in the workflow for alerts, and for the simulated cases by year, in Risk over space and time.</source>
   <translation>همین کلیدها برای فهرست شبیه‌سازی‌شده موارد در گردش‌کار هشدارها، و برای موارد شبیه‌سازی‌شده سالانه در «خطر در فضا و زمان» به کار می‌روند.</translation>
  </message>
  <message>
   <source>The same seed gives the same result.</source>
   <translation>بذر یکسان نتیجهٔ یکسان می‌دهد.</translation>
  </message>
  <message>
   <source>The saved variogram has distances in {saved}, but this run measures them in {used}. Change “Distances”, or fit the variogram again.</source>
   <translation>فاصله‌های تغییرنگار ذخیره‌شده به {saved} است، اما این اجرا آن‌ها را به {used} می‌سنجد. «فاصله‌ها» را تغییر دهید، یا تغییرنگار را دوباره برازش دهید.</translation>
  </message>
  <message>
   <source>The saved variogram is for rates per {saved}, but this run gives them per {used}. Change “Rate per”, or fit the variogram again.</source>
   <translation>تغییرنگار ذخیره‌شده برای میزان در {saved} است، اما این اجرا میزان را در {used} می‌دهد. «مبنای میزان» را تغییر دهید، یا تغییرنگار را دوباره برازش دهید.</translation>
  </message>
  <message>
   <source>The saved variogram is that of logarithms, but this run uses no transform. Use it in ordinary kriging with “Transform” set to Log, or fit it again with None.</source>
   <translation>تغییرنگار ذخیره‌شده مربوط به لگاریتم‌هاست، اما این اجرا تبدیلی ندارد. آن را در کریگیدن معمولی با «تبدیل» برابر «لگاریتم» به کار ببرید، یا با «هیچ» دوباره برازش دهید.</translation>
  </message>
  <message>
   <source>The saved variogram was fitted to {saved}, and is used here for {used}. The result is right only if the two are in the same units.</source>
   <translation>تغییرنگار ذخیره‌شده به {saved} برازش یافته و این‌جا برای {used} به کار می‌رود. نتیجه فقط وقتی درست است که واحد این دو یکی باشد.</translation>
  </message>
  <message>
   <source>The saved variogram was used as that of points within the areas. One that was fitted to the areas' own rates varies too little for that.</source>
   <translation>تغییرنگار ذخیره‌شده به‌عنوان تغییرنگار نقطه‌های درون ناحیه‌ها به کار رفت. تغییرنگاری که به میزان‌های خود ناحیه‌ها برازش یافته باشد، برای این کار تغییرات کمی دارد.</translation>
  </message>
  <message>
   <source>The scan compares each place with the overall rate, and ignores any covariates.</source>
   <translation>پویش هر مکان را با میزان کلی می‌سنجد و متغیرهای کمکی را در نظر نمی‌گیرد.</translation>
  </message>
  <message>
   <source>The sheet “{name}” reaches to row {rows} and column {columns}, which is too large. Delete any stray cells far from the table, or save it as CSV.</source>
   <translation>برگهٔ «{name}» تا سطر {rows} و ستون {columns} ادامه دارد که بیش از حد بزرگ است. خانه‌های پراکندهٔ دور از جدول را پاک کنید، یا آن را با قالب CSV ذخیره کنید.</translation>
  </message>
  <message>
   <source>The size of an area must be above zero, but is {value} for {rows}. Correct it, or use no field of sizes.</source>
   <translation>اندازهٔ ناحیه باید بزرگ‌تر از صفر باشد، اما برای {rows} برابر {value} است. آن را اصلاح کنید، یا فیلد اندازه را به کار نبرید.</translation>
  </message>
  <message>
   <source>The spatial GLMM takes at most {most} whole areas, and there are {count}. Treat them as their centroids, or use Poisson kriging.</source>
   <translation>مدل آمیختهٔ فضایی حداکثر {most} ناحیهٔ کامل می‌پذیرد و شمار ناحیه‌ها {count} است. مرکزوار آن‌ها را به کار ببرید، یا از کریگیدن پواسنی استفاده کنید.</translation>
  </message>
  <message>
   <source>The spatial dependence rho is at the edge of its range, and the errors take it as known. A trend may be missing from the covariates; compare with other effects.</source>
   <translation>وابستگی فضایی rho در مرز بازهٔ خود است، و در خطاها معلوم فرض شده است. شاید روندی در متغیرهای کمکی جا مانده باشد؛ با اثرهای دیگر مقایسه کنید.</translation>
  </message>
  <message>
   <source>The strata already adjust for {fields}, which does not vary within any stratum, so it has no hazard ratio.</source>
   <translation>طبقه‌ها خود اثر {fields} را تعدیل می‌کنند؛ این متغیر درون هیچ طبقه‌ای تغییر نمی‌کند، پس نسبت مخاطره ندارد.</translation>
  </message>
  <message>
   <source>The stratum “{value}” has cases, but no population anywhere. Share them out among the other strata, or remove those rows.</source>
   <translation>طبقهٔ «{value}» مورد دارد، اما در هیچ‌جا جمعیت ندارد. موارد آن را میان طبقه‌های دیگر تقسیم کنید، یا آن سطرها را حذف کنید.</translation>
  </message>
  <message>
   <source>The strongest cluster of each map that was simulated with none. A real cluster lies to the right of nearly all of them.</source>
   <translation>قوی‌ترین خوشه در هر یک از نقشه‌هایی که بدون خوشه شبیه‌سازی شده‌اند. خوشهٔ واقعی در سمت راست تقریباً همهٔ آن‌ها قرار می‌گیرد.</translation>
  </message>
  <message>
   <source>The supports are of {areas} areas, but the data have {count} rows.</source>
   <translation>تکیه‌گاه‌ها مربوط به {areas} ناحیه‌اند، اما داده‌ها {count} سطر دارند.</translation>
  </message>
  <message>
   <source>The supports need an area with points for each of the {count} observations.</source>
   <translation>برای هر یک از {count} مشاهده، ناحیه‌ای دارای نقطه لازم است.</translation>
  </message>
  <message>
   <source>The surface passes through the observations. Its variance grows with distance from them, so trust the map least where the variance raster is darkest.</source>
   <translation>رویه از مشاهده‌ها می‌گذرد. واریانس آن با دور شدن از آن‌ها زیاد می‌شود، پس هرجا رستر واریانس تیره‌تر است کمتر به نقشه اعتماد کنید.</translation>
  </message>
  <message>
   <source>The surface was estimated by ordinary kriging (Cressie 1993).</source>
   <translation>رویه با کریگیدن معمولی (کرسی، ۱۹۹۳) برآورد شد.</translation>
  </message>
  <message>
   <source>The surface was estimated by ordinary kriging of natural logarithms, with the unbiased back-transform (Cressie 1993).</source>
   <translation>رویه با کریگیدن معمولیِ لگاریتم‌های طبیعی و تبدیل وارون نااریب (کرسی، ۱۹۹۳) برآورد شد.</translation>
  </message>
  <message>
   <source>The survey is simulated: try the binomial spatial GLMM with positive as cases, tested as population, and wetness as a covariate raster.</source>
   <translation>آمارگیری شبیه‌سازی‌شده است: مدل آمیختهٔ فضایی دوجمله‌ای را با positive برای موارد، tested برای جمعیت و رطوبت برای رستر متغیر کمکی بیازمایید.</translation>
  </message>
  <message>
   <source>The table covers ages {low} to {high} only, so the standardised rate is for those ages, and does not compare with one for all ages.</source>
   <translation>جدول فقط سن‌های {low} تا {high} را در بر دارد، پس میزان استانداردشده برای همین سن‌هاست و با میزان همهٔ سن‌ها مقایسه‌پذیر نیست.</translation>
  </message>
  <message>
   <source>The table has no columns to stack. Their headings must end or begin with an age group or a year, such as “deaths 0-4”, but they are: {choices}.</source>
   <translation>جدول ستونی برای تبدیل به سطر ندارد. سرستون‌ها باید با یک گروه سنی یا سال آغاز شوند یا پایان یابند، مانند «deaths 0-4»، اما چنین‌اند: {choices}.</translation>
  </message>
  <message>
   <source>The table of populations has no “{value}” in “{field}”, but only {choices}. Label the two tables alike.</source>
   <translation>جدول جمعیت در «{field}» مقدار «{value}» ندارد و فقط {choices} را دارد. برچسب‌های دو جدول را یکسان کنید.</translation>
  </message>
  <message>
   <source>The table of populations has several years in “{field}”. Choose the cases' own year as “Period”, or filter that table to one year.</source>
   <translation>جدول جمعیت در «{field}» چند سال دارد. سال موارد را به‌عنوان «دوره» برگزینید، یا آن جدول را به یک سال محدود کنید.</translation>
  </message>
  <message>
   <source>The table of reference rates has no rate for “{value}”. Add it, labelled alike.</source>
   <translation>جدول میزان‌های مرجع برای «{value}» میزانی ندارد. آن را با همان برچسب بیفزایید.</translation>
  </message>
  <message>
   <source>The table's ages, from {low} to {high}, do not begin and end where groups of the standard population do. Regroup them, or supply a standard.</source>
   <translation>سن‌های جدول، از {low} تا {high}، در مرز گروه‌های جمعیت استاندارد آغاز و تمام نمی‌شوند. آن‌ها را دوباره گروه‌بندی کنید، یا جمعیت استاندارد خودتان را بدهید.</translation>
  </message>
  <message>
   <source>The targets need the same number of coordinates as the data.</source>
   <translation>شمار مختصات مکان‌های هدف باید با داده‌ها برابر باشد.</translation>
  </message>
  <message>
   <source>The total</source>
   <translation>مجموع</translation>
  </message>
  <message>
   <source>The total of “{field}” equals the sum of its numbers, so its {count} dashes or blanks must be zeros. They were taken as missing: set “What means zero”.</source>
   <translation>جمع کل «{field}» با مجموع عددهای آن برابر است؛ پس {count} خط تیره یا خانهٔ خالی آن باید صفر باشند. آن‌ها نامعلوم به شمار آمدند: «نشانهٔ صفر» را تنظیم کنید.</translation>
  </message>
  <message>
   <source>The tutorial's two samples are chosen already. Tick others under “Samples”.</source>
   <translation>دو نمونهٔ خودآموز از پیش برگزیده شده‌اند. نمونه‌های دیگر را در «نمونه‌ها» علامت بزنید.</translation>
  </message>
  <message>
   <source>The two tables' age groups were pooled to {values}.</source>
   <translation>گروه‌های سنی دو جدول به {values} ادغام شدند.</translation>
  </message>
  <message>
   <source>The usual remedy is to choose that field, in groups, as “Stratify by”.</source>
   <translation>چارهٔ معمول آن است که همان فیلد را، به‌صورت گروه‌بندی‌شده، در «طبقه‌بندی بر پایهٔ» برگزینید.</translation>
  </message>
  <message>
   <source>The values are skewed, and their logarithms do clearly better in the leave-one-out checks. As it stands, intervals are too narrow where values are high and too wide where they are low. Set “Transform” to Log.</source>
   <translation>مقدارها چوله‌اند و لگاریتم آن‌ها در اعتبارسنجی متقابل آشکارا بهتر عمل می‌کند. در وضع کنونی، بازه‌ها در جاهایی که مقدار زیاد است بیش از اندازه باریک و در جاهایی که کم است بیش از اندازه پهن‌اند. «تبدیل» را روی «لگاریتم» بگذارید.</translation>
  </message>
  <message>
   <source>The values were taken for proportions. Intervals came from the same model on the logit scale, with a binomial likelihood for each area's effective sample, averaged over the posterior of its parameters.</source>
   <translation>مقادیر، نسبت در نظر گرفته شدند. بازه‌ها از همان مدل در مقیاس لوجیت به دست آمدند، با درستنمایی دوجمله‌ای برای نمونهٔ مؤثر هر ناحیه و با میانگین‌گیری روی توزیع پسین پارامترهای آن.</translation>
  </message>
  <message>
   <source>The variance between areas was estimated at zero, which would ignore every area's own data. Adjusted likelihood, which keeps it positive, was used instead.</source>
   <translation>واریانس میان ناحیه‌ها صفر برآورد شد، که دادهٔ خود هر ناحیه را نادیده می‌گرفت. به‌جای آن درستنمایی تعدیل‌شده به کار رفت، که آن را مثبت نگه می‌دارد.</translation>
  </message>
  <message>
   <source>The variance of the logarithms reaches {value}, too much to transform back. Give any nugget and partial sill in squared natural logarithms, and predict nearer the data.</source>
   <translation>واریانس لگاریتم‌ها به {value} می‌رسد که برای تبدیل وارون بیش از اندازه است. اثر قطعه‌ای و ازارهٔ جزئی را، اگر می‌دهید، برحسب مجذور لگاریتم طبیعی بدهید و نزدیک‌تر به داده‌ها پیشگویی کنید.</translation>
  </message>
  <message>
   <source>The variances in “{field}” are noisy, and the model takes them as exact, so its intervals can be far too short. Choose “{smoothed}” instead.</source>
   <translation>واریانس‌های «{field}» ناپایدارند و مدل آن‌ها را دقیق فرض می‌کند، پس بازه‌های آن ممکن است بیش از حد کوتاه باشند. به جای آن «{smoothed}» را برگزینید.</translation>
  </message>
  <message>
   <source>The variogram implies a variance of {expected} among the logarithms, but theirs is {found}, so the estimates may be biased. Give any nugget and partial sill in squared natural logarithms, or leave them empty.</source>
   <translation>بنا بر تغییرنگار، واریانس لگاریتم‌ها باید {expected} باشد، اما {found} است؛ پس برآوردها ممکن است اریب باشند. اثر قطعه‌ای و ازارهٔ جزئی را برحسب مجذور لگاریتم طبیعی بدهید، یا خالی بگذارید.</translation>
  </message>
  <message>
   <source>The variogram is so smooth that close places say almost the same thing, and a tiny nugget was added to solve the system. Estimates may overshoot between the places: add a nugget, or choose a rougher model.</source>
   <translation>تغییرنگار چنان هموار است که مکان‌های نزدیک تقریباً یک چیز می‌گویند، و برای حل دستگاه اثر قطعه‌ای ناچیزی افزوده شد. برآوردها ممکن است میان مکان‌ها از حد بگذرند: اثر قطعه‌ای بیفزایید، یا مدلی ناهموارتر برگزینید.</translation>
  </message>
  <message>
   <source>The variogram is still rising at the longest lag, which suggests a trend across the map. Only the ratio of the partial sill to the range is well determined.</source>
   <translation>تغییرنگار در بلندترین گام هنوز بالا می‌رود، که نشانهٔ روندی در سراسر نقشه است. فقط نسبت ازارهٔ جزئی به دامنه به‌خوبی تعیین می‌شود.</translation>
  </message>
  <message>
   <source>The variogram model was {model}, with nugget {nugget}, partial sill {partial_sill} and range {range} {unit}.</source>
   <translation>مدل تغییرنگار {model} بود، با اثر قطعه‌ای {nugget}، ازارهٔ جزئی {partial_sill} و دامنهٔ {range} {unit}.</translation>
  </message>
  <message>
   <source>The {count} areas whose count is shown have {cases} cases in all, and {none} of them have none.</source>
   <translation>{count} ناحیه‌ای که شمار آن‌ها نشان داده شده است روی‌هم {cases} مورد دارند و {none} ناحیه از آن‌ها موردی ندارد.</translation>
  </message>
  <message>
   <source>The {count} places with data have {cases} cases in all, and the overall mean is {mean}.</source>
   <translation>در {count} مکانِ دارای داده روی‌هم {cases} مورد هست و میانگین کل {mean} است.</translation>
  </message>
  <message>
   <source>The {count} strata share only {events} events. Patients are compared within a stratum alone, so fewer strata would give narrower intervals.</source>
   <translation>{count} طبقه روی هم فقط {events} پیشامد دارند. بیماران تنها درون یک طبقه مقایسه می‌شوند، پس طبقه‌های کمتر بازه‌های باریک‌تری می‌دهد.</translation>
  </message>
  <message>
   <source>Their centroids</source>
   <translation>مرکزوار آن‌ها</translation>
  </message>
  <message>
   <source>There are none: use every row</source>
   <translation>وجود ندارد: همهٔ سطرها به کار روند</translation>
  </message>
  <message>
   <source>There are {count} events among the usable rows, and the model needs at least 2. Check the field of events, and “Value that means the event”.</source>
   <translation>در سطرهای قابل استفاده {count} پیشامد هست، و مدل دست‌کم به ۲ پیشامد نیاز دارد. فیلد پیشامد و «مقدارِ نشان‌دهندهٔ پیشامد» را وارسی کنید.</translation>
  </message>
  <message>
   <source>There are {count} patients, and the limit is {most}. Select a part of them.</source>
   <translation>شمار بیماران {count} است و سقف آن {most}. بخشی از آن‌ها را انتخاب کنید.</translation>
  </message>
  <message>
   <source>There are {count} rows, and this model's limit is {most}. Add up the rows that share a place, and give their number as “Population”.</source>
   <translation>شمار سطرها {count} است و سقف این مدل {most}. سطرهای هم‌مکان را با هم جمع کنید و شمارشان را برای «جمعیت» بدهید.</translation>
  </message>
  <message>
   <source>There are {count} strata, and the limit is {most}. Merge some.</source>
   <translation>{count} طبقه هست و حد آن {most} است. برخی را ادغام کنید.</translation>
  </message>
  <message>
   <source>There is no clear overall trend.</source>
   <translation>روند کلی روشنی دیده نمی‌شود.</translation>
  </message>
  <message>
   <source>There is no clear sign that neighbouring places are alike.</source>
   <translation>نشانهٔ روشنی از همانندی مکان‌های همسایه نیست.</translation>
  </message>
  <message>
   <source>There is no significant cluster of high risk.</source>
   <translation>هیچ خوشهٔ معنادار پرخطری وجود ندارد.</translation>
  </message>
  <message>
   <source>There is not one case among the places with data, so there is no risk to map. Check the field of cases, or add more years of data.</source>
   <translation>در مکان‌های دارای داده حتی یک مورد هم نیست، پس خطری برای پهنه‌بندی وجود ندارد. فیلد موارد را وارسی کنید، یا دادهٔ سال‌های بیشتری بیفزایید.</translation>
  </message>
  <message>
   <source>There is nothing to check: that needs two places whose values vary.</source>
   <translation>چیزی برای بررسی نیست: دست‌کم دو مکان با مقدارهای متفاوت لازم است.</translation>
  </message>
  <message>
   <source>There is separation: {terms} can single out rows that have no cases, or only cases, so maximum likelihood has no finite estimate. Use a Bayesian method, or merge categories.</source>
   <translation>جدایی رخ داده است: {terms} می‌تواند سطرهایی را که هیچ موردی ندارند، یا همه موردند، جدا کند، پس برآورد ماکسیمم درستنمایی متناهی نیست. روشی بیزی به کار ببرید، یا رده‌ها را ادغام کنید.</translation>
  </message>
  <message>
   <source>There is separation: {terms} can single out rows that have no cases, or only cases. The size of that effect comes from its prior, not from the data.</source>
   <translation>جدایی رخ داده است: {terms} می‌تواند سطرهایی را که هیچ موردی ندارند، یا همه موردند، جدا کند. اندازهٔ این اثر از پیشین می‌آید، نه از داده‌ها.</translation>
  </message>
  <message>
   <source>There may be at most {most} cells of area and period, and no more periods of “Forecast” than of data. Use longer periods, or a shorter forecast.</source>
   <translation>شمار خانه‌های ناحیه و دوره حداکثر {most} است و «شمار دوره‌های پیش‌بینی» نباید از دوره‌های داده بیشتر باشد. دوره‌های بلندتر یا پیش‌بینی کوتاه‌تر به کار ببرید.</translation>
  </message>
  <message>
   <source>These are the same in all the rows of each area, so they were kept once and not added up: {fields}. To add them up, change “{setting}”.</source>
   <translation>این فیلدها در همهٔ سطرهای هر ناحیه یکسان‌اند؛ پس یک بار نگه داشته شدند و جمع نشدند: {fields}. برای جمع کردن آن‌ها «{setting}» را تغییر دهید.</translation>
  </message>
  <message>
   <source>These look like proportions with raw variances, which are small where the proportion is low by chance. That can pull the estimates down. Use Survey prevalence on the records, or the field smooth_var of Direct estimates, and the logit.</source>
   <translation>به نظر می‌رسد آن‌ها نسبت‌هایی با واریانس خام باشند، که هر جا نسبت از روی تصادف پایین است کوچک می‌شود. این امر می‌تواند برآوردها را پایین بکشد. «شیوع از آمارگیری» را روی رکوردها اجرا کنید، یا فیلد smooth_var از «برآوردهای مستقیم» را برگزینید و تبدیل لوجیت را به کار ببرید.</translation>
  </message>
  <message>
   <source>They are told by their labels, by their sums, and by the ranges of age groups.</source>
   <translation>از روی برچسب، مجموع و بازهٔ گروه‌های سنی شناخته می‌شوند.</translation>
  </message>
  <message>
   <source>This QGIS cannot load the Python library {library} ({reason}). If pip has installed another copy of it or of numpy, remove that. Otherwise, on Windows, reinstall python3-{library} in the OSGeo4W setup; on Debian or Ubuntu, run “sudo apt install --reinstall python3-{library}”; on macOS, use the newest official QGIS installer. Then restart QGIS.</source>
   <translation>این QGIS نمی‌تواند کتابخانهٔ پایتون {library} را بارگذاری کند ({reason}). اگر pip نسخهٔ دیگری از آن یا از numpy نصب کرده است، آن را حذف کنید. وگرنه در ویندوز python3-{library} را در نصب‌کنندهٔ OSGeo4W دوباره نصب کنید؛ در دبیان یا اوبونتو «sudo apt install --reinstall python3-{library}» را اجرا کنید؛ در macOS از تازه‌ترین نصب‌کنندهٔ رسمی QGIS استفاده کنید. سپس QGIS را دوباره راه‌اندازی کنید.</translation>
  </message>
  <message>
   <source>This QGIS lacks the Python library {library}. On Windows, add python3-{library} in the OSGeo4W setup; on Debian or Ubuntu, run “sudo apt install python3-{library}”; on macOS, use the official QGIS installer. Then restart QGIS.</source>
   <translation>این QGIS کتابخانهٔ پایتون {library} را ندارد. در ویندوز python3-{library} را با نصب‌کنندهٔ OSGeo4W بیفزایید؛ در دبیان یا اوبونتو «sudo apt install python3-{library}» را اجرا کنید؛ در macOS نصب‌کنندهٔ رسمی QGIS را به کار ببرید. سپس QGIS را دوباره باز کنید.</translation>
  </message>
  <message>
   <source>This estimator leaves the noise of small populations in the lags. For a model to use in Poisson kriging, choose the Poisson estimator.</source>
   <translation>این برآوردگر نوفهٔ جمعیت‌های کوچک را در گام‌ها باقی می‌گذارد. برای مدلی که در کریگیدن پواسنی به کار می‌رود، برآوردگر پواسنی را برگزینید.</translation>
  </message>
  <message>
   <source>This frailty is not a field, so no raster or contour was made.</source>
   <translation>این شکنندگی میدان نیست، پس رستر یا منحنی ترازی ساخته نشد.</translation>
  </message>
  <message>
   <source>This run kriges logarithms, but the saved variogram is that of the values themselves. Fit it again with “Transform” set to Log, or set None here.</source>
   <translation>این اجرا کریگیدن را روی لگاریتم‌ها انجام می‌دهد، اما تغییرنگار ذخیره‌شده مربوط به خود مقدارهاست. آن را با «تبدیل» برابر «لگاریتم» دوباره برازش دهید، یا این‌جا «هیچ» را برگزینید.</translation>
  </message>
  <message>
   <source>This scan of {places} places has {count} circles or cylinders for each of {maps} chance maps, which is past the limit. Lower “Largest cluster”, “Longest cluster” or “Chance maps”, set “Largest radius”, or pool the places into at most {most}.</source>
   <translation>این پویش با {places} مکان، برای هر یک از {maps} نقشهٔ تصادفی {count} دایره یا استوانه دارد که بیش از حد مجاز است. «بزرگ‌ترین خوشه»، «طولانی‌ترین خوشه» یا «نقشه‌های تصادفی» را کاهش دهید، «بزرگ‌ترین شعاع» را تعیین کنید، یا مکان‌ها را در حداکثر {most} مکان ادغام کنید.</translation>
  </message>
  <message>
   <source>This section concerns the natural logarithms of the values.</source>
   <translation>این بخش به لگاریتم طبیعی مقدارها مربوط است.</translation>
  </message>
  <message>
   <source>This transform needs proportions from 0 to 1, but one is {value} ({rows}). Divide percentages by 100, and their variances by 10,000.</source>
   <translation>این تبدیل به نسبت‌های میان ۰ و ۱ نیاز دارد، اما یکی {value} است ({rows}). درصدها را بر ۱۰۰ و واریانس آن‌ها را بر ۱۰۰۰۰ تقسیم کنید.</translation>
  </message>
  <message>
   <source>Those rows all repeat their population, which was added up too. If they are causes and not years, the directly standardised rate is too low: divide “Years of data” by their number.</source>
   <translation>جمعیت در همهٔ آن سطرها تکرار شده است و آن هم جمع شد. اگر سطرها علت‌ها هستند و نه سال‌ها، میزان استانداردشدهٔ مستقیم کمتر از واقع است: «شمار سال‌های داده» را بر شمار آن‌ها تقسیم کنید.</translation>
  </message>
  <message>
   <source>Threshold</source>
   <translation>آستانه</translation>
  </message>
  <message>
   <source>Tied times</source>
   <translation>زمان‌های هم‌رتبه</translation>
  </message>
  <message>
   <source>Time</source>
   <translation>زمان</translation>
  </message>
  <message>
   <source>Title</source>
   <translation>عنوان</translation>
  </message>
  <message>
   <source>Title of the legend</source>
   <translation>عنوان راهنمای نقشه</translation>
  </message>
  <message>
   <source>To allow for unequal chances of selection, strata and weights made {count} classes. These entered the model, and each area's prevalence was averaged over its weighted mix of them.</source>
   <translation>برای در نظر گرفتن احتمال‌های نابرابر انتخاب، از طبقه‌ها و وزن‌ها {count} رده ساخته شد. این رده‌ها وارد مدل شدند و شیوع هر ناحیه با میانگین‌گیری روی ترکیب وزنی آن‌ها به دست آمد.</translation>
  </message>
  <message>
   <source>To draw on a surface.</source>
   <translation>برای رسم روی یک رویه.</translation>
  </message>
  <message>
   <source>To hatch or fade the uncertain places, choose “Uncertainty” too.</source>
   <translation>برای هاشور زدن یا کم‌رنگ کردن مکان‌های نامطمئن، «عدم قطعیت» را نیز برگزینید.</translation>
  </message>
  <message>
   <source>To pool dates. A week is best for a list of cases that spans months.</source>
   <translation>برای ادغام تاریخ‌ها. برای فهرست مواردی که چند ماه را در بر می‌گیرد، هفته بهترین است.</translation>
  </message>
  <message>
   <source>To smooth the result, give observed as the cases and expected as the population, with “Rate per” set to 1, to Poisson kriging, BYM2 or the spatial GLMM.</source>
   <translation>برای هموار کردن نتیجه، observed را برای موارد و expected را برای جمعیت، با «مبنای میزان» برابر ۱، به کریگیدن پواسنی، BYM2 یا مدل آمیختهٔ فضایی بدهید.</translation>
  </message>
  <message>
   <source>Total cases of each area</source>
   <translation>کل موارد هر ناحیه</translation>
  </message>
  <message>
   <source>Total of the areas</source>
   <translation>جمع ناحیه‌ها</translation>
  </message>
  <message>
   <source>Totals were estimated by the Horvitz-Thompson estimator and means by Hájek's. Variances were found by linearisation, with first-stage units taken as drawn with replacement and each area as a domain of the whole sample. Where an area had no usable variance, a generalised variance function of the effective sample size supplied one.</source>
   <translation>مجموع‌ها با برآوردگر هورویتز-تامپسون و میانگین‌ها با برآوردگر هایک برآورد شدند. واریانس‌ها با خطی‌سازی به دست آمدند، با فرض انتخاب باجایگذاری واحدهای مرحلهٔ نخست و با در نظر گرفتن هر ناحیه به‌عنوان زیرجامعه‌ای از کل نمونه. هرجا ناحیه‌ای واریانس قابل استفاده نداشت، تابع واریانس تعمیم‌یافته بر حسب اندازهٔ نمونهٔ مؤثر به کار رفت.</translation>
  </message>
  <message>
   <source>Tracing the contours</source>
   <translation>ترسیم منحنی‌های تراز</translation>
  </message>
  <message>
   <source>Transform</source>
   <translation>تبدیل</translation>
  </message>
  <message>
   <source>Treat areas as</source>
   <translation>نمایندهٔ ناحیه‌ها</translation>
  </message>
  <message>
   <source>Trends</source>
   <translation>روندها</translation>
  </message>
  <message>
   <source>True values</source>
   <translation>مقدارهای واقعی</translation>
  </message>
  <message>
   <source>Turns a result into a page with a title, legends, a scale and a note, and exports it.</source>
   <translation>از یک نتیجه صفحه‌ای با عنوان، راهنما، مقیاس و یادداشت می‌سازد و از آن خروجی می‌گیرد.</translation>
  </message>
  <message>
   <source>Turns cases and populations by area into a continuous map of risk.</source>
   <translation>موارد و جمعیت ناحیه‌ها را به نقشه‌ای پیوسته از خطر تبدیل می‌کند.</translation>
  </message>
  <message>
   <source>Turns weighted survey records into a mean, proportion or total for each area.</source>
   <translation>از رکوردهای وزن‌دار آمارگیری، میانگین، نسبت یا مجموع هر ناحیه را به دست می‌آورد.</translation>
  </message>
  <message>
   <source>Turns weighted survey records into direct estimates, improves them with the Fay-Herriot model, and exports a map of every area, sampled or not, beside its mean squared error.</source>
   <translation>از رکوردهای وزن‌دار آمارگیری برآوردهای مستقیم می‌سازد، آن‌ها را با مدل فی-هریوت بهبود می‌دهد، و نقشهٔ همهٔ ناحیه‌ها را، با نمونه یا بی‌نمونه، در کنار میانگین توان دوم خطا خروجی می‌گیرد.</translation>
  </message>
  <message>
   <source>UTF-16</source>
   <translation>UTF-16</translation>
  </message>
  <message>
   <source>UTF-8</source>
   <translation>UTF-8</translation>
  </message>
  <message>
   <source>Uncertainty</source>
   <translation>عدم قطعیت</translation>
  </message>
  <message>
   <source>Under every method</source>
   <translation>در همهٔ روش‌ها</translation>
  </message>
  <message>
   <source>Under only some</source>
   <translation>تنها در برخی روش‌ها</translation>
  </message>
  <message>
   <source>Unmatched rows and areas</source>
   <translation>سطرها و ناحیه‌های بدون تطابق</translation>
  </message>
  <message>
   <source>Unsampled</source>
   <translation>بدون نمونه</translation>
  </message>
  <message>
   <source>Upper 95% limit</source>
   <translation>کران بالای ۹۵٪</translation>
  </message>
  <message>
   <source>Used only in the report, to measure the errors.</source>
   <translation>فقط در گزارش و برای سنجش خطاها به کار می‌رود.</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>مقدار</translation>
  </message>
  <message>
   <source>Value that means the event</source>
   <translation>مقدارِ نشان‌دهندهٔ پیشامد</translation>
  </message>
  <message>
   <source>Variance</source>
   <translation>واریانس</translation>
  </message>
  <message>
   <source>Variance between areas</source>
   <translation>واریانس میان ناحیه‌ها</translation>
  </message>
  <message>
   <source>Variance between clusters</source>
   <translation>واریانس میان خوشه‌ها</translation>
  </message>
  <message>
   <source>Variance between periods</source>
   <translation>واریانس میان دوره‌ها</translation>
  </message>
  <message>
   <source>Variance of the areas' own trends</source>
   <translation>واریانس روندهای خاص ناحیه‌ها</translation>
  </message>
  <message>
   <source>Variance of the count</source>
   <translation>واریانس شمار</translation>
  </message>
  <message>
   <source>Variance of the field</source>
   <translation>واریانس میدان</translation>
  </message>
  <message>
   <source>Variance of the interaction</source>
   <translation>واریانس اثر متقابل</translation>
  </message>
  <message>
   <source>Variance of the mean</source>
   <translation>واریانس میانگین</translation>
  </message>
  <message>
   <source>Variance of the shared trend about a line</source>
   <translation>واریانس روند مشترک پیرامون خط</translation>
  </message>
  <message>
   <source>Variance of the total</source>
   <translation>واریانس مجموع</translation>
  </message>
  <message>
   <source>Variance raster</source>
   <translation>رستر واریانس</translation>
  </message>
  <message>
   <source>Variances from a few records are noisy. Smoothed ones suit the Fay-Herriot model better.</source>
   <translation>واریانس حاصل از رکوردهای اندک ناپایدار است. واریانس‌های هموارشده برای مدل فی-هریوت مناسب‌ترند.</translation>
  </message>
  <message>
   <source>Variogram</source>
   <translation>تغییرنگار</translation>
  </message>
  <message>
   <source>Variogram editor</source>
   <translation>ویرایشگر تغییرنگار</translation>
  </message>
  <message>
   <source>Variogram model</source>
   <translation>مدل تغییرنگار</translation>
  </message>
  <message>
   <source>WHO world standard</source>
   <translation>استاندارد سازمان جهانی بهداشت</translation>
  </message>
  <message>
   <source>Warnings</source>
   <translation>هشدارها</translation>
  </message>
  <message>
   <source>Week</source>
   <translation>هفته</translation>
  </message>
  <message>
   <source>Weight</source>
   <translation>وزن</translation>
  </message>
  <message>
   <source>Weighted by population, the surface averages to each area's estimate. Detail within an area comes from the model and not from data, so always show the variance too.</source>
   <translation>میانگین رویه با وزن جمعیت برابر برآورد هر ناحیه است. جزئیات درون ناحیه از مدل می‌آید نه از داده، پس همیشه واریانس را هم نشان دهید.</translation>
  </message>
  <message>
   <source>Weighted least squares</source>
   <translation>کمترین توان‌های دوم وزنی</translation>
  </message>
  <message>
   <source>Weights for the known total</source>
   <translation>وزن‌های مجموع معلوم</translation>
  </message>
  <message>
   <source>What is mapped</source>
   <translation>موضوع نقشه</translation>
  </message>
  <message>
   <source>What means zero</source>
   <translation>نشانهٔ صفر</translation>
  </message>
  <message>
   <source>What was read</source>
   <translation>آنچه خوانده شد</translation>
  </message>
  <message>
   <source>Where a posterior is hardly narrower than its prior, the data say little about that parameter.</source>
   <translation>هرجا پسین چندان باریک‌تر از پیشین نیست، داده‌ها دربارهٔ آن پارامتر چیز کمی می‌گویند.</translation>
  </message>
  <message>
   <source>Where intervals overlap widely, the order of the places is not certain.</source>
   <translation>هرجا بازه‌ها همپوشانی زیادی دارند، ترتیب مکان‌ها قطعی نیست.</translation>
  </message>
  <message>
   <source>Where the last lag ends. Empty means half the largest distance between places.</source>
   <translation>پایان آخرین گام. خالی یعنی نصف بزرگ‌ترین فاصلهٔ میان مکان‌ها.</translation>
  </message>
  <message>
   <source>Where they are not in the table of cases. It has the strata's fields under the same names. Populations between census years are interpolated.</source>
   <translation>برای وقتی که جمعیت در جدول موارد نیست. فیلدهای طبقه‌ها را با همان نام‌ها دارد. جمعیت سال‌های میان سرشماری‌ها درون‌یابی می‌شود.</translation>
  </message>
  <message>
   <source>Whether the event occurred, or the time is censored.</source>
   <translation>این‌که پیشامد رخ داده یا زمان سانسور شده است.</translation>
  </message>
  <message>
   <source>Whether these variances are raw or smoothed was judged from the data, which can mislead. If you know, say so in “Kind of sampling variance”.</source>
   <translation>خام یا هموارشده بودن این واریانس‌ها از روی داده‌ها داوری شد، که می‌تواند گمراه‌کننده باشد. اگر می‌دانید، آن را در «نوع واریانس نمونه‌گیری» مشخص کنید.</translation>
  </message>
  <message>
   <source>Whole areas (area-to-area)</source>
   <translation>تمام ناحیه (ناحیه‌به‌ناحیه)</translation>
  </message>
  <message>
   <source>Whole areas suit maps whose areas differ much in size or shape, and take longer.</source>
   <translation>تمام ناحیه برای نقشه‌هایی مناسب است که اندازه یا شکل ناحیه‌هایشان بسیار فرق دارد، و زمان بیشتری می‌برد.</translation>
  </message>
  <message>
   <source>Why these methods</source>
   <translation>چرا این روش‌ها</translation>
  </message>
  <message>
   <source>Windows-1250 (Central European)</source>
   <translation>Windows-1250 (اروپای مرکزی)</translation>
  </message>
  <message>
   <source>Windows-1251 (Cyrillic)</source>
   <translation>Windows-1251 (سیریلیک)</translation>
  </message>
  <message>
   <source>Windows-1252 (Western)</source>
   <translation>Windows-1252 (غربی)</translation>
  </message>
  <message>
   <source>Windows-1254 (Turkish)</source>
   <translation>Windows-1254 (ترکی)</translation>
  </message>
  <message>
   <source>Windows-1256 (Persian, Arabic)</source>
   <translation>Windows-1256 (فارسی، عربی)</translation>
  </message>
  <message>
   <source>With 1, rates are for one period, or for a year if the population is person-years.</source>
   <translation>با مقدار ۱، میزان‌ها برای یک دوره‌اند، یا برای یک سال اگر جمعیت بر حسب نفر-سال باشد.</translation>
  </message>
  <message>
   <source>With a probability of 95% or more, it is rising in {rising} of the {count} areas and falling in {falling}, and {faster} are doing worse than the overall trend.</source>
   <translation>با احتمال ۹۵٪ یا بیشتر، از {count} ناحیه، میزان در {rising} ناحیه رو به افزایش و در {falling} ناحیه رو به کاهش است و {faster} ناحیه روندی بدتر از روند کلی دارند.</translation>
  </message>
  <message>
   <source>With a probability of 95% or more, the true value is above {threshold} in {above} of the {count} places, and below it in {below}.</source>
   <translation>با احتمال ۹۵٪ یا بیشتر، مقدار واقعی در {above} مکان از {count} مکان بالاتر از {threshold} است و در {below} مکان پایین‌تر از آن.</translation>
  </message>
  <message>
   <source>With a table of neighbours, choose the field “Key of the areas” too.</source>
   <translation>همراه جدول همسایگی، فیلد «کلید ناحیه‌ها» را هم برگزینید.</translation>
  </message>
  <message>
   <source>With more than {most} places, the field is approximated: patients are pooled into {count} compact groups, each placed at its centre. Finer detail is lost.</source>
   <translation>با بیش از {most} مکان، میدان تقریب زده می‌شود: بیماران در {count} گروه فشرده ادغام می‌شوند و هر گروه در مرکز خود قرار می‌گیرد. جزئیات ریزتر از دست می‌رود.</translation>
  </message>
  <message>
   <source>With more than {most} sites, the field is approximated: {knots} knots carry its broad pattern, and finer detail is shared only among about {block} neighbouring sites.</source>
   <translation>با بیش از {most} موقعیت، میدان تقریب زده می‌شود: {knots} گره الگوی کلی آن را در بر دارند و جزئیات ریزتر تنها میان حدود {block} موقعیت همسایه مشترک است.</translation>
  </message>
  <message>
   <source>With no intercept, the model needs at least one covariate.</source>
   <translation>مدل بدون عرض از مبدأ دست‌کم به یک متغیر کمکی نیاز دارد.</translation>
  </message>
  <message>
   <source>With no population layer, the people of each district were taken to be spread evenly over it.</source>
   <translation>چون لایهٔ جمعیت داده نشده است، جمعیت هر ناحیه در سراسر آن یکنواخت فرض شد.</translation>
  </message>
  <message>
   <source>With no population, cases were compared with what is usual for their place and their period, by the space-time permutation model (Kulldorff et al. 2005).</source>
   <translation>در نبود جمعیت، موارد با مدل جایگشتی فضایی-زمانی با حد معمول مکان و دوره خود مقایسه شدند (Kulldorff et al. 2005).</translation>
  </message>
  <message>
   <source>With no population, the cases must fall in at least two periods. Choose shorter periods, or a field for “Population”.</source>
   <translation>در نبود جمعیت، موارد باید دست‌کم در دو دوره باشند. دوره‌های کوتاه‌تر یا فیلدی برای «جمعیت» برگزینید.</translation>
  </message>
  <message>
   <source>With nothing to fit, “Best fit” means exponential.</source>
   <translation>چون چیزی برای برازش نیست، «بهترین برازش» یعنی نمایی.</translation>
  </message>
  <message>
   <source>Without it, about one area in twenty is marked by chance alone.</source>
   <translation>بدون آن، از هر بیست ناحیه حدود یکی تنها به‌تصادف مشخص می‌شود.</translation>
  </message>
  <message>
   <source>Workflows</source>
   <translation>گردش‌کارها</translation>
  </message>
  <message>
   <source>Writing the report</source>
   <translation>نوشتن گزارش</translation>
  </message>
  <message>
   <source>Writing “{output}”</source>
   <translation>نوشتن «{output}»</translation>
  </message>
  <message>
   <source>Year</source>
   <translation>سال</translation>
  </message>
  <message>
   <source>Year, in the table of populations</source>
   <translation>سال، در جدول جمعیت</translation>
  </message>
  <message>
   <source>Years</source>
   <translation>سال‌ها</translation>
  </message>
  <message>
   <source>Years in each period</source>
   <translation>شمار سال‌های هر دوره</translation>
  </message>
  <message>
   <source>Years of data</source>
   <translation>شمار سال‌های داده</translation>
  </message>
  <message>
   <source>Years, months, weeks or dates, Gregorian or Solar Hijri.</source>
   <translation>سال، ماه، هفته یا تاریخ، میلادی یا هجری شمسی.</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>بله</translation>
  </message>
  <message>
   <source>[Layout copy] {name}</source>
   <translation>[رونوشت صفحه‌آرایی] {name}</translation>
  </message>
  <message>
   <source>a code that is joined to a name</source>
   <translation>کدی که به نام چسبیده است</translation>
  </message>
  <message>
   <source>a dictionary of columns</source>
   <translation>یک دیکشنری از ستون‌ها</translation>
  </message>
  <message>
   <source>a finite number</source>
   <translation>عددی متناهی</translation>
  </message>
  <message>
   <source>a footnote</source>
   <translation>نشانهٔ پانویس</translation>
  </message>
  <message>
   <source>a function</source>
   <translation>یک تابع</translation>
  </message>
  <message>
   <source>a last digit, taken for a check digit</source>
   <translation>رقم آخر، که رقم کنترل به شمار آمد</translation>
  </message>
  <message>
   <source>a list</source>
   <translation>یک فهرست</translation>
  </message>
  <message>
   <source>a number</source>
   <translation>یک عدد</translation>
  </message>
  <message>
   <source>a whole number</source>
   <translation>عددی صحیح</translation>
  </message>
  <message>
   <source>above {value}</source>
   <translation>بیش از {value}</translation>
  </message>
  <message>
   <source>accents</source>
   <translation>نشانه‌های روی حروف</translation>
  </message>
  <message>
   <source>all the areas together</source>
   <translation>همهٔ ناحیه‌ها روی‌هم</translation>
  </message>
  <message>
   <source>and {count} more</source>
   <translation>و {count} مکان دیگر</translation>
  </message>
  <message>
   <source>area-to-point, disaggregation, downscaling, new boundaries, raster</source>
   <translation>ناحیه‌به‌نقطه، کریجینگ، تفکیک، ریزمقیاس‌نمایی، مرزبندی جدید، رستر</translation>
  </message>
  <message>
   <source>below {value}</source>
   <translation>کمتر از {value}</translation>
  </message>
  <message>
   <source>degrees</source>
   <translation>درجه</translation>
  </message>
  <message>
   <source>disease mapping, risk, rate, smoothing, incidence, mortality</source>
   <translation>پهنه‌بندی بیماری، کریجینگ، خطر، میزان، هموارسازی، بروز، مرگ‌ومیر</translation>
  </message>
  <message>
   <source>encoding {encoding}, separator {mark}</source>
   <translation>کدگذاری {encoding}، جداکننده {mark}</translation>
  </message>
  <message>
   <source>example, demo, tutorial</source>
   <translation>مثال، نمایش، خودآموز</translation>
  </message>
  <message>
   <source>feature {id}</source>
   <translation>مکان {id}</translation>
  </message>
  <message>
   <source>feet</source>
   <translation>فوت</translation>
  </message>
  <message>
   <source>household survey, DHS, MICS, STEPS, districts, BYM2, small-area estimation</source>
   <translation>آمارگیری خانوار, پیمایش, DHS, MICS, STEPS, شهرستان, BYM2, برآورد کوچک‌ناحیه‌ای</translation>
  </message>
  <message>
   <source>interpolation, surface, raster, contours, geostatistics</source>
   <translation>درون‌یابی، کریجینگ، رویه، رستر، منحنی تراز، زمین‌آمار</translation>
  </message>
  <message>
   <source>km</source>
   <translation>کیلومتر</translation>
  </message>
  <message>
   <source>line list, registry, outbreak, aggregate, points in polygons, epidemic curve</source>
   <translation>لیست خطی, نظام ثبت, طغیان, تجمیع, نقطه در چندضلعی, منحنی همه‌گیری</translation>
  </message>
  <message>
   <source>map units</source>
   <translation>واحد نقشه</translation>
  </message>
  <message>
   <source>map, figure, export, PDF, PNG, SVG, publish</source>
   <translation>نقشه، شکل، خروجی، چاپ، انتشار</translation>
  </message>
  <message>
   <source>metres</source>
   <translation>متر</translation>
  </message>
  <message>
   <source>model, workflow, map, PDF</source>
   <translation>مدل، گردش‌کار، نقشه</translation>
  </message>
  <message>
   <source>more than {value}</source>
   <translation>بیش از {value}</translation>
  </message>
  <message>
   <source>of the type {name}</source>
   <translation>از نوع {name}</translation>
  </message>
  <message>
   <source>p-value</source>
   <translation>پی‌مقدار</translation>
  </message>
  <message>
   <source>p-value of the most likely cluster</source>
   <translation>پی‌مقدار محتمل‌ترین خوشه</translation>
  </message>
  <message>
   <source>p_exceed is the probability of a relative hazard above this.</source>
   <translation>فیلد p_exceed احتمال این است که مخاطرهٔ نسبی از این عدد بیشتر باشد.</translation>
  </message>
  <message>
   <source>p_exceed is the probability of a true value above this. Empty means the overall mean.</source>
   <translation>فیلد p_exceed احتمال این است که مقدار واقعی از این عدد بیشتر باشد. خالی یعنی میانگین کل.</translation>
  </message>
  <message>
   <source>per unit of “{field}”</source>
   <translation>به ازای هر واحد «{field}»</translation>
  </message>
  <message>
   <source>per {per}</source>
   <translation>در {per}</translation>
  </message>
  <message>
   <source>rates per {per}</source>
   <translation>میزان در {per}</translation>
  </message>
  <message>
   <source>row {line}</source>
   <translation>سطر {line}</translation>
  </message>
  <message>
   <source>rows are missing from the file</source>
   <translation>برخی سطرها در پرونده نیستند</translation>
  </message>
  <message>
   <source>semivariogram, covariance, spatial correlation, anisotropy</source>
   <translation>واریوگرام، کوواریانس، همبستگی فضایی، ناهمسانگردی</translation>
  </message>
  <message>
   <source>sheet “{name}”</source>
   <translation>برگهٔ «{name}»</translation>
  </message>
  <message>
   <source>simulation, power, frailty, skew-Gaussian, sample size</source>
   <translation>شبیه‌سازی، توان آزمون، شکنندگی، چوله گاوسی، اندازهٔ نمونه</translation>
  </message>
  <message>
   <source>small</source>
   <translation>کوچک</translation>
  </message>
  <message>
   <source>spatio-temporal, trend, forecast, INLA, CARBayesST, Knorr-Held, years</source>
   <translation>فضایی-زمانی، روند، پیش‌بینی، INLA، CARBayesST، نور-هلد، سال‌ها</translation>
  </message>
  <message>
   <source>standardize, age-adjusted, SMR, SIR, expected counts, WHO, Segi</source>
   <translation>تعدیل سنی، نسبت مرگ استانداردشده، نسبت بروز استانداردشده، شمار مورد انتظار</translation>
  </message>
  <message>
   <source>start here, automatic, best method, smoothing, ensemble, incidence, mortality</source>
   <translation>شروع، خودکار، بهترین روش، هموارسازی، ترکیب، بروز، مرگ‌ومیر</translation>
  </message>
  <message>
   <source>survey, EBLUP, unsampled areas, CAR, SAR, small-area estimation</source>
   <translation>آمارگیری، پیشگوی نااریب خطی، ناحیه‌های بدون نمونه، اتورگرسیو، برآورد کوچک‌ناحیه‌ای</translation>
  </message>
  <message>
   <source>survey, weights, Horvitz-Thompson, Hájek, small-area estimation</source>
   <translation>آمارگیری، وزن، هورویتز-تامپسون، هایک، برآورد کوچک‌ناحیه‌ای</translation>
  </message>
  <message>
   <source>the export did not finish</source>
   <translation>خروجی‌گیری به پایان نرسید</translation>
  </message>
  <message>
   <source>the field “{field}”</source>
   <translation>فیلد «{field}»</translation>
  </message>
  <message>
   <source>true or false</source>
   <translation>درست یا نادرست</translation>
  </message>
  <message>
   <source>{alias} ({method}: {field})</source>
   <translation>{alias} ({method}: {field})</translation>
  </message>
  <message>
   <source>{angle}°</source>
   <translation>{angle}°</translation>
  </message>
  <message>
   <source>{areas} areas over {periods} periods are past this model's limit. Use at most {most} periods, forecasts included, or fewer areas.</source>
   <translation>{areas} ناحیه در {periods} دوره بیش از حد مجاز این مدل است. حداکثر {most} دوره، با احتساب پیش‌بینی، یا ناحیه‌های کمتری به کار ببرید.</translation>
  </message>
  <message>
   <source>{cluster} has high risk, and takes in: {places}.</source>
   <translation>{cluster} پرخطر است و این مکان‌ها را در بر می‌گیرد: {places}.</translation>
  </message>
  <message>
   <source>{cluster} has low risk, and takes in: {places}.</source>
   <translation>{cluster} کم‌خطر است و این مکان‌ها را در بر می‌گیرد: {places}.</translation>
  </message>
  <message>
   <source>{count} columns were stacked into {fields}, with a row for each “{field}”.</source>
   <translation>{count} ستون در {fields} زیر هم چیده شد، با یک سطر برای هر «{field}».</translation>
  </message>
  <message>
   <source>{count} people</source>
   <translation>{count} نفر</translation>
  </message>
  <message>
   <source>{count} rows share their location with another ({rows}). The cases and populations at each location were added together.</source>
   <translation>{count} سطر با سطری دیگر هم‌مکان‌اند ({rows}). موارد و جمعیت‌های هر مکان با هم جمع شدند.</translation>
  </message>
  <message>
   <source>{count} rows share their location with another ({rows}). The values at each location were averaged.</source>
   <translation>{count} سطر با سطری دیگر هم‌مکان‌اند ({rows}). از مقدارهای هر مکان میانگین گرفته شد.</translation>
  </message>
  <message>
   <source>{field}: {value}</source>
   <translation>{field}: {value}</translation>
  </message>
  <message>
   <source>{low} to {high}</source>
   <translation>{low} تا {high}</translation>
  </message>
  <message>
   <source>{matched} of the {count} areas have a row.</source>
   <translation>{matched} ناحیه از {count} ناحیه سطر دارند.</translation>
  </message>
  <message>
   <source>{method} was not used. {note}</source>
   <translation>{method} به کار نرفت. {note}</translation>
  </message>
  <message>
   <source>{name} (%)</source>
   <translation>{name} (٪)</translation>
  </message>
  <message>
   <source>{name} {unit}</source>
   <translation>{name} {unit}</translation>
  </message>
  <message>
   <source>{note} The centre is at latitude {north}°, longitude {east}°.</source>
   <translation>{note} مرکز نقشه در عرض {north} و طول {east} درجه است.</translation>
  </message>
  <message>
   <source>{note} They hold {cases} cases.</source>
   <translation>{note} آن‌ها {cases} مورد در بر دارند.</translation>
  </message>
  <message>
   <source>{number}%</source>
   <translation>{number}٪</translation>
  </message>
  <message>
   <source>{period} (forecast)</source>
   <translation>{period} (پیش‌بینی)</translation>
  </message>
  <message>
   <source>{place} ({province})</source>
   <translation>{place} ({province})</translation>
  </message>
  <message>
   <source>{place} has more than one row for {period} ({rows}). Remove the repeat. If the rows are ages or sexes, run “Standardise rates” with a period first, and give its table.</source>
   <translation>{place} برای {period} بیش از یک سطر دارد ({rows}). سطر تکراری را حذف کنید. اگر سطرها گروه‌های سنی یا جنسی هستند، نخست «استانداردسازی میزان‌ها» را با دوره اجرا کنید و جدول آن را بدهید.</translation>
  </message>
  <message>
   <source>{records} records fall in {sampled} of the {count} areas, and their weighted mean is {mean}.</source>
   <translation>{records} رکورد در {sampled} ناحیه از {count} ناحیه قرار دارند و میانگین وزنی آن‌ها {mean} است.</translation>
  </message>
  <message>
   <source>{records} records fall in {sampled} of the {count} areas. The overall prevalence is {direct} by the survey's weights, and {model} by the model.</source>
   <translation>{records} رکورد در {sampled} ناحیه از {count} ناحیه قرار دارند. شیوع کل بر پایهٔ وزن‌های آمارگیری {direct} و بر پایهٔ مدل {model} است.</translation>
  </message>
  <message>
   <source>{sampled} of the {count} areas have a sample. The estimate is reliable in {reliable} areas, needs caution in {caution}, and is unreliable in {unreliable}.</source>
   <translation>{sampled} ناحیه از {count} ناحیه نمونه دارند. برآورد در {reliable} ناحیه قابل اعتماد است، در {caution} ناحیه احتیاط می‌خواهد و در {unreliable} ناحیه قابل اعتماد نیست.</translation>
  </message>
  <message>
   <source>{subject}: {title}</source>
   <translation>{subject}: {title}</translation>
  </message>
  <message>
   <source>{title}</source>
   <translation>{title}</translation>
  </message>
  <message>
   <source>{title} – {method}</source>
   <translation>{title} – {method}</translation>
  </message>
  <message>
   <source>{value} ({interval})</source>
   <translation>{value} ({interval})</translation>
  </message>
  <message>
   <source>{value} {unit}</source>
   <translation>{value} {unit}</translation>
  </message>
  <message>
   <source>{value}; probability {p}</source>
   <translation>{value}؛ احتمال {p}</translation>
  </message>
  <message>
   <source>“Controls” are for the Bernoulli model, in place of “Population”. Choose that model, and only one of the two fields.</source>
   <translation>«شاهدها» برای مدل برنولی و به‌جای «جمعیت» است. آن مدل و تنها یکی از این دو فیلد را برگزینید.</translation>
  </message>
  <message>
   <source>“Extent” has no area in the CRS of the grid: {value}. Give it as west, east, south, north.</source>
   <translation>«گستره» در سامانهٔ مختصات شبکه مساحتی ندارد: {value}. آن را به ترتیب غرب، شرق، جنوب، شمال بدهید.</translation>
  </message>
  <message>
   <source>“Largest cluster” is a percentage above 0 and at most 50, but is {value}.</source>
   <translation>«بزرگ‌ترین خوشه» درصدی بیش از ۰ و حداکثر ۵۰ است، اما {value} داده شده است.</translation>
  </message>
  <message>
   <source>“Longest cluster” must be from 1 to {most} periods, one fewer than the data have, but is {value}.</source>
   <translation>«طولانی‌ترین خوشه» باید از ۱ تا {most} دوره، یعنی یکی کمتر از دوره‌های داده‌ها، باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“Neighbours” is {value}, for {count} places. Use a number from 1 to {most}; 0, for all places, is possible up to {most_shared} places.</source>
   <translation>«همسایه‌ها» برای {count} مکان برابر {value} است. عددی از ۱ تا {most} بدهید؛ ۰، یعنی همهٔ مکان‌ها، تا {most_shared} مکان ممکن است.</translation>
  </message>
  <message>
   <source>“Patients” must be from 2 to {most}, but is {value}.</source>
   <translation>«بیماران» باید از ۲ تا {most} باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“Share censored” must be at least 0 and below 1, but is {value}.</source>
   <translation>«سهم سانسورشده‌ها» باید دست‌کم ۰ و کمتر از ۱ باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“Significance level” must be above 0 and at most 0.5, but is {value}. For 5% give 0.05.</source>
   <translation>«سطح معناداری» باید بیش از ۰ و حداکثر 0.5 باشد، اما {value} است. برای ۵٪ مقدار 0.05 را بدهید.</translation>
  </message>
  <message>
   <source>“Size of each area” applies to CAR effects only, and was not used.</source>
   <translation>«اندازهٔ هر ناحیه» فقط برای اثرهای CAR است و به کار نرفت.</translation>
  </message>
  <message>
   <source>“Threshold” is {value}, but the estimates are proportions from 0 to {most}, so none can exceed it. Give it on that scale: for {percent}% give {fix}.</source>
   <translation>«آستانه» {value} است، اما برآوردها نسبت‌هایی از ۰ تا {most} هستند و هیچ‌یک نمی‌تواند از آن بیشتر شود. آن را در همین مقیاس بدهید: برای {percent}٪ مقدار {fix} را وارد کنید.</translation>
  </message>
  <message>
   <source>“Threshold” is {value}, but what is estimated cannot be negative. Give a value of zero or more, in the units of the estimates.</source>
   <translation>«آستانه» {value} است، اما کمیتی که برآورد می‌شود نمی‌تواند منفی باشد. مقداری برابر صفر یا بیشتر، با همان واحد برآوردها، بدهید.</translation>
  </message>
  <message>
   <source>“Threshold” is {value}, far outside the estimates, which run from {low} to {high}. Check that it is in their units; as it stands, p_exceed says little.</source>
   <translation>«آستانه» {value} است و از برآوردها، که از {low} تا {high} هستند، بسیار دور است. بررسی کنید که واحد آن با برآوردها یکی باشد؛ با این مقدار، p_exceed اطلاع چندانی نمی‌دهد.</translation>
  </message>
  <message>
   <source>“{encoding}” is not the name of an encoding. Give one such as cp1251 or shift_jis.</source>
   <translation>«{encoding}» نام هیچ کدگذاری‌ای نیست. نامی مانند cp1251 یا shift_jis بدهید.</translation>
  </message>
  <message>
   <source>“{field}” can be worked out from the strata and the other covariates, so its effect cannot be estimated. Leave it out, or choose other strata.</source>
   <translation>«{field}» را می‌توان از طبقه‌ها و دیگر متغیرهای کمکی به دست آورد، پس اثر آن برآوردپذیر نیست. آن را کنار بگذارید یا طبقه‌های دیگری برگزینید.</translation>
  </message>
  <message>
   <source>“{field}” cannot be negative, but holds {value} ({rows}). Correct the value, or leave it empty if it is a code for missing data.</source>
   <translation>«{field}» نمی‌تواند منفی باشد، اما مقدار {value} دارد ({rows}). مقدار را اصلاح کنید، یا اگر کد دادهٔ گمشده است خالی بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” has more cases than trials ({rows}): {cases} of {trials}. Correct the value, choose the field of trials as “Population”, or choose the Poisson family.</source>
   <translation>در «{field}» موارد از آزموده‌ها بیشتر است ({rows}): {cases} از {trials}. مقدار را اصلاح کنید، فیلد آزموده‌ها را برای «جمعیت» برگزینید، یا نوع پواسنی را برگزینید.</translation>
  </message>
  <message>
   <source>“{field}” has no value for {rows}. Every area needs its covariates, sampled or not: fill it in, leave the covariate out, or filter the area out.</source>
   <translation>«{field}» برای {rows} مقدار ندارد. هر ناحیه، با نمونه یا بی‌نمونه، به متغیرهای کمکی‌اش نیاز دارد: آن را پر کنید، این متغیر را کنار بگذارید، یا ناحیه را با پالایه بردارید.</translation>
  </message>
  <message>
   <source>“{field}” has {count} categories among the rows with data, such as “{value}”. A covariate needs from 2 to {most}: merge some, or leave it out.</source>
   <translation>«{field}» در سطرهای دارای داده {count} رده دارد، مانند «{value}». متغیر کمکی باید ۲ تا {most} رده داشته باشد: برخی را ادغام کنید، یا آن را کنار بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” has {count} different values, and curves can be drawn for up to {most}. Choose a field with fewer.</source>
   <translation>«{field}» دارای {count} مقدار متفاوت است، و منحنی را تا {most} گروه می‌توان رسم کرد. فیلدی با مقدارهای کمتر برگزینید.</translation>
  </message>
  <message>
   <source>“{field}” has {count} different values, and there can be up to {most} strata. Group them in a new field with the field calculator, and stratify by that. For a number, {expression} makes bands of ten, and the number itself can stay a covariate.</source>
   <translation>«{field}» {count} مقدار متفاوت دارد و شمار طبقه‌ها حداکثر {most} است. آن‌ها را با ماشین‌حساب فیلد در فیلدی تازه گروه‌بندی کنید و بر پایهٔ آن طبقه‌بندی کنید. برای یک عدد، {expression} بازه‌های ده‌تایی می‌سازد و خود عدد می‌تواند متغیر کمکی بماند.</translation>
  </message>
  <message>
   <source>“{field}” holds bare numbers up to {value}, which look like codes and not ages. Label the groups like 0-4 and 85+.</source>
   <translation>«{field}» عددهای تنها تا {value} دارد که به کد می‌مانند نه به سن. گروه‌ها را مانند «۰ تا ۴» و «۸۵ و بیشتر» بنویسید.</translation>
  </message>
  <message>
   <source>“{field}” holds fewer than two periods. Choose another field, or shorter periods.</source>
   <translation>«{field}» کمتر از دو دوره دارد. فیلدی دیگر یا دوره‌های کوتاه‌تر برگزینید.</translation>
  </message>
  <message>
   <source>“{field}” holds no age group.</source>
   <translation>«{field}» هیچ گروه سنی ندارد.</translation>
  </message>
  <message>
   <source>“{field}” holds text too long for a Shapefile (“{value}…”). Save the output as a GeoPackage.</source>
   <translation>«{field}» متنی دارد که برای Shapefile بیش از حد بلند است («{value}…»). خروجی را به‌صورت GeoPackage ذخیره کنید.</translation>
  </message>
  <message>
   <source>“{field}” holds {values}. Set “Value that means the event” to one of them.</source>
   <translation>«{field}» این مقدارها را دارد: {values}. «مقدارِ نشان‌دهندهٔ پیشامد» را یکی از آن‌ها بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” holds {value} ({rows}), which is not an age in years. If it is a code for an unknown age, empty those cells.</source>
   <translation>«{field}» مقدار {value} دارد ({rows}) که سن به سال نیست. اگر کد سن نامعلوم است، آن خانه‌ها را خالی کنید.</translation>
  </message>
  <message>
   <source>“{field}” holds {value} ({rows}), which is too large to compute with. Correct the value, or leave it empty if it is a code for missing data.</source>
   <translation>«{field}» مقدار {value} را دارد ({rows}) که برای محاسبه بیش از حد بزرگ است. مقدار را اصلاح کنید، یا اگر کد دادهٔ گمشده است آن را خالی بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}” ({rows}), a category that no row with data has. Merge it with another.</source>
   <translation>«{field}» مقدار «{value}» دارد ({rows})، رده‌ای که در هیچ سطر دارای داده نیست. آن را با ردهٔ دیگری ادغام کنید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}” ({rows}), which does not lie within one period of the length “{length}” in the chosen calendar. Choose another length, or give dates.</source>
   <translation>«{field}» مقدار «{value}» دارد ({rows}) که در تقویم برگزیده درون یک دوره به طول «{length}» نمی‌گنجد. طول دیگری برگزینید، یا تاریخ بدهید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}” ({rows}), which does not use the decimal separator that was chosen. Correct the value, or change “Decimal separator”.</source>
   <translation>«{field}» مقدار «{value}» دارد ({rows}) که با جداکنندهٔ اعشار برگزیده نوشته نشده است. مقدار را اصلاح کنید، یا «جداکنندهٔ اعشار» را تغییر دهید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}” ({rows}), which is before the start date. Correct one of them.</source>
   <translation>«{field}» مقدار «{value}» دارد ({rows}) که پیش از تاریخ آغاز است. یکی از آن دو را اصلاح کنید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}” ({rows}), which is not a date. Write it as year, month and day, such as 2021-03-25 or 1400/01/05.</source>
   <translation>«{field}» مقدار «{value}» دارد ({rows}) که تاریخ نیست. آن را به ترتیب سال، ماه و روز بنویسید، مانند ۱۴۰۰/۰۱/۰۵.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}” more than once ({rows}), so it cannot tell the areas apart. Choose a field whose values are unique, or add a second key.</source>
   <translation>«{field}» مقدار «{value}» را بیش از یک بار دارد ({rows})، پس ناحیه‌ها را از هم جدا نمی‌کند. فیلدی با مقدارهای یکتا برگزینید، یا کلید دوم بیفزایید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}”, which a spreadsheet program would run as a formula on opening the CSV. Save the output as XLSX to open it there.</source>
   <translation>«{field}» مقدار «{value}» دارد که برنامهٔ صفحه‌گسترده هنگام باز کردن CSV آن را به‌صورت فرمول اجرا می‌کند. برای باز کردن در آن برنامه، خروجی را با قالب XLSX ذخیره کنید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}”, which is not a number ({rows}). Correct the value, or leave it empty if it is missing.</source>
   <translation>«{field}» مقدار «{value}» دارد که عدد نیست ({rows}). مقدار را اصلاح کنید، یا اگر گمشده است خالی بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}”, which is not an age group. Write groups like 0-4 and 85+; a spreadsheet may have turned some into dates.</source>
   <translation>«{field}» مقدار «{value}» دارد که گروه سنی نیست. گروه‌ها را مانند «۰ تا ۴» و «۸۵ و بیشتر» بنویسید؛ شاید صفحه‌گسترده برخی را به تاریخ تبدیل کرده باشد.</translation>
  </message>
  <message>
   <source>“{field}” holds “{value}”, whose letters QGIS could not decode. Set the encoding under Source in the layer's properties, such as windows-1256.</source>
   <translation>«{field}» مقدار «{value}» دارد که QGIS نتوانست حروف آن را بخواند. کدگذاری را در بخش Source ویژگی‌های لایه تنظیم کنید، مثلاً windows-1256.</translation>
  </message>
  <message>
   <source>“{field}” is ambiguous: in “{value}” ({rows}) the separator could mark thousands or decimals. Set “Decimal separator” under the advanced parameters.</source>
   <translation>«{field}» مبهم است: در «{value}» ({rows}) جداکننده می‌تواند نشانهٔ هزارگان یا اعشار باشد. «جداکنندهٔ اعشار» را در پارامترهای پیشرفته تعیین کنید.</translation>
  </message>
  <message>
   <source>“{field}” is ambiguous: “{value}” ({rows}) could begin with the day or with the month. Write the year first.</source>
   <translation>«{field}» مبهم است: «{value}» ({rows}) می‌تواند با روز یا با ماه آغاز شود. سال را نخست بنویسید.</translation>
  </message>
  <message>
   <source>“{field}” is collinear with {others}: it can be worked out from them, so their effects cannot be told apart. Leave one of them out.</source>
   <translation>«{field}» با {others} هم‌خط است: از روی آن‌ها به دست می‌آید، پس اثرشان را نمی‌توان از هم جدا کرد. یکی را کنار بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” is empty for {rows}. Fill it in for every record.</source>
   <translation>«{field}» برای {rows} خالی است. آن را برای همهٔ رکوردها پر کنید.</translation>
  </message>
  <message>
   <source>“{field}” is empty in every row. Choose another field.</source>
   <translation>«{field}» در همهٔ سطرها خالی است. فیلد دیگری برگزینید.</translation>
  </message>
  <message>
   <source>“{field}” is empty in every row. Choose other strata.</source>
   <translation>«{field}» در همهٔ سطر‌ها خالی است. طبقه‌های دیگری برگزینید.</translation>
  </message>
  <message>
   <source>“{field}” is infinite in {rows}. Correct the value, or leave it empty.</source>
   <translation>«{field}» در {rows} بی‌نهایت است. مقدار را اصلاح کنید، یا خالی بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” is known at {count} places. It runs from {low} to {high}, with a mean of {mean}.</source>
   <translation>«{field}» در {count} مکان معلوم است. مقدار آن از {low} تا {high} و میانگینش {mean} است.</translation>
  </message>
  <message>
   <source>“{field}” is known only at the input's places. Elsewhere it is held at its mean, or at its commonest category.</source>
   <translation>«{field}» فقط در مکان‌های ورودی معلوم است. در جاهای دیگر برابر میانگین یا پرتکرارترین رده‌اش گرفته می‌شود.</translation>
  </message>
  <message>
   <source>“{field}” is mostly numbers, but holds “{value}”, so it was kept as text.</source>
   <translation>«{field}» بیشتر عدد است، اما «{value}» هم دارد، پس متن ماند.</translation>
  </message>
  <message>
   <source>“{field}” is mostly numbers, but holds “{value}”, so it was taken as categories. For one slope, empty or correct such cells.</source>
   <translation>«{field}» بیشتر عددی است، اما «{value}» هم دارد؛ پس رده‌ای به شمار آمد. برای برآورد یک شیب، چنین خانه‌هایی را خالی یا اصلاح کنید.</translation>
  </message>
  <message>
   <source>“{field}” is the same in every row with data, so its effect cannot be estimated. Leave it out.</source>
   <translation>«{field}» در همهٔ سطرهای دارای داده یکسان است، پس اثرش برآوردپذیر نیست. آن را کنار بگذارید.</translation>
  </message>
  <message>
   <source>“{field}” is unknown</source>
   <translation>«{field}» نامعلوم است</translation>
  </message>
  <message>
   <source>“{field}” mixes percentages, such as “{value}” ({rows}), with numbers that may be proportions. Write them all in one way.</source>
   <translation>در «{field}» درصدهایی مانند «{value}» ({rows}) با عددهایی که شاید نسبت باشند آمیخته‌اند. همه را به یک شیوه بنویسید.</translation>
  </message>
  <message>
   <source>“{field}” mixes two ways of writing numbers: “{first}” and “{second}” ({rows}). Use one decimal separator throughout.</source>
   <translation>در «{field}» عددها به دو شیوه نوشته شده‌اند: «{first}» و «{second}» ({rows}). همه‌جا یک جداکنندهٔ اعشار به کار ببرید.</translation>
  </message>
  <message>
   <source>“{field}” must be 1 for yes and 0 for no, but holds {value} ({rows}). Recode it, and leave unknown answers empty. For a mean, use Direct estimates and Fay-Herriot.</source>
   <translation>«{field}» باید برای بله ۱ و برای خیر ۰ باشد، اما مقدار {value} دارد ({rows}). آن را دوباره کدگذاری کنید و پاسخ‌های نامعلوم را خالی بگذارید. برای میانگین، «برآوردهای مستقیم» و مدل فی-هریوت را به کار ببرید.</translation>
  </message>
  <message>
   <source>“{field}” must hold numbers, to be averaged.</source>
   <translation>«{field}» باید عدد داشته باشد تا بتوان از آن میانگین گرفت.</translation>
  </message>
  <message>
   <source>“{field}” must hold one number or text in each row, but is {value}.</source>
   <translation>«{field}» باید در هر سطر یک عدد یا یک متن داشته باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“{field}” must hold only numbers, in rows of one length, but is {value}.</source>
   <translation>«{field}» باید فقط عدد، در سطرهایی هم‌طول، داشته باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“{field}” needs a number for every age group.</source>
   <translation>«{field}» باید برای هر گروه سنی عددی داشته باشد.</translation>
  </message>
  <message>
   <source>“{field}” needs a row for each of the {count} places and a column for each period, but its shape is {shape}.</source>
   <translation>«{field}» باید برای هر یک از {count} مکان یک سطر و برای هر دوره یک ستون داشته باشد، اما ابعاد آن {shape} است.</translation>
  </message>
  <message>
   <source>“{field}” needs one value for each of the {count} rows, but its shape is {shape}.</source>
   <translation>«{field}» باید برای هر یک از {count} سطر یک مقدار داشته باشد، اما ابعاد آن {shape} است.</translation>
  </message>
  <message>
   <source>“{field}” needs whole numbers from {low} to {high}, but holds {value} ({rows}).</source>
   <translation>«{field}» به عددهای صحیح از {low} تا {high} نیاز دارد، اما مقدار {value} را دارد ({rows}).</translation>
  </message>
  <message>
   <source>“{field}” of the table does match “{other}” of the areas: choose those.</source>
   <translation>«{field}» در جدول با «{other}» در ناحیه‌ها تطبیق دارد: همان‌ها را برگزینید.</translation>
  </message>
  <message>
   <source>“{field}” was read in percent, so “{value}” is {number}.</source>
   <translation>«{field}» به درصد خوانده شد؛ پس «{value}» برابر {number} است.</translation>
  </message>
  <message>
   <source>“{field}” was taken as age in years, and grouped as {values}.</source>
   <translation>«{field}» سن به سال به شمار آمد و چنین گروه‌بندی شد: {values}.</translation>
  </message>
  <message>
   <source>“{key}” (nearest: “{name}”)</source>
   <translation>«{key}» (نزدیک‌ترین: «{name}»)</translation>
  </message>
  <message>
   <source>“{name}”</source>
   <translation>«{name}»</translation>
  </message>
  <message>
   <source>“{name}” cannot be read as text in {encoding}. Set “Encoding”, or save it as CSV UTF-8 or as XLSX.</source>
   <translation>«{name}» را نمی‌توان با کدگذاری {encoding} خواند. «کدگذاری» را تعیین کنید، یا آن را به‌صورت CSV UTF-8 یا XLSX ذخیره کنید.</translation>
  </message>
  <message>
   <source>“{name}” could not be read ({reason}).</source>
   <translation>خواندن «{name}» ممکن نشد ({reason}).</translation>
  </message>
  <message>
   <source>“{name}” could not be read as a workbook. It may be damaged, or have a password. Open it in Excel or LibreOffice, and save it as CSV UTF-8 or as XLSX.</source>
   <translation>«{name}» به‌عنوان کارپوشه خوانده نشد. شاید آسیب دیده باشد یا گذرواژه داشته باشد. آن را در Excel یا LibreOffice باز کنید و با قالب CSV UTF-8 یا XLSX ذخیره کنید.</translation>
  </message>
  <message>
   <source>“{name}” has a stray or unclosed quotation mark, at or before line {line}. Correct it, or save the table as XLSX.</source>
   <translation>«{name}» در سطر {line} یا پیش از آن علامت نقل‌قولی زاید یا بسته‌نشده دارد. آن را اصلاح کنید، یا جدول را به‌صورت XLSX ذخیره کنید.</translation>
  </message>
  <message>
   <source>“{name}” has format version {version}, and this Pahneh reads up to {known}. Upgrade the plugin.</source>
   <translation>نسخهٔ قالب «{name}» برابر {version} است، و این پهنه تا نسخهٔ {known} را می‌خواند. افزونه را روزآمد کنید.</translation>
  </message>
  <message>
   <source>“{name}” has no cells of its own. Choose a raster file, such as a GeoTIFF.</source>
   <translation>«{name}» از خود یاخته‌ای ندارد. پرونده‌ای رستری، مانند GeoTIFF، برگزینید.</translation>
  </message>
  <message>
   <source>“{name}” has no classes to draw, and no number field “{field}”. Choose a result of Pahneh, or give the layer a graduated style first.</source>
   <translation>«{name}» نه رده‌ای برای رسم دارد و نه فیلد عددی «{field}». نتیجه‌ای از پهنه برگزینید، یا نخست لایه را رده‌بندی کنید.</translation>
  </message>
  <message>
   <source>“{name}” has no column “{field}”. Its header seems to be: {choices}. Correct the key, or set “Encoding” or “Separator”.</source>
   <translation>«{name}» ستونی به نام «{field}» ندارد. سرستون آن به نظر چنین است: {choices}. کلید را اصلاح کنید، یا «کدگذاری» یا «جداکننده» را تعیین کنید.</translation>
  </message>
  <message>
   <source>“{name}” has no rows below its header.</source>
   <translation>«{name}» زیر سرستون خود سطری ندارد.</translation>
  </message>
  <message>
   <source>“{name}” has no values to draw. Choose another layer.</source>
   <translation>«{name}» هیچ مقداری برای رسم ندارد. لایهٔ دیگری برگزینید.</translation>
  </message>
  <message>
   <source>“{name}” has the column “{field}” in {sheets}. Set “Sheet”.</source>
   <translation>ستون «{field}» در «{name}» در {sheets} هست. «برگه» را تعیین کنید.</translation>
  </message>
  <message>
   <source>“{name}” has too few classes to tell which places are uncertain. Choose a variance or exceedance layer.</source>
   <translation>رده‌های «{name}» برای تشخیص مکان‌های نامطمئن کافی نیست. لایهٔ واریانس یا احتمال فزونی را برگزینید.</translation>
  </message>
  <message>
   <source>“{name}” holds {value}, and a population cannot be negative. If that is its code for no data, set it as such in the layer's transparency properties.</source>
   <translation>«{name}» مقدار {value} دارد، و جمعیت نمی‌تواند منفی باشد. اگر این کدِ نبودِ داده است، آن را در ویژگی‌های شفافیت لایه چنین تعریف کنید.</translation>
  </message>
  <message>
   <source>“{name}” is a web page or an XML file, and not a spreadsheet. Open it in Excel or LibreOffice, and save it as XLSX.</source>
   <translation>«{name}» صفحهٔ وب یا پروندهٔ XML است، نه صفحه‌گسترده. آن را در Excel یا LibreOffice باز کنید و با قالب XLSX ذخیره کنید.</translation>
  </message>
  <message>
   <source>“{name}” is damaged, or is not a variogram saved by Pahneh. Save it again from the Variogram algorithm or the variogram editor.</source>
   <translation>«{name}» خراب است، یا تغییرنگاری نیست که پهنه ذخیره کرده باشد. آن را دوباره از الگوریتم تغییرنگار یا ویرایشگر تغییرنگار ذخیره کنید.</translation>
  </message>
  <message>
   <source>“{name}” is empty. Choose another file.</source>
   <translation>«{name}» خالی است. پروندهٔ دیگری برگزینید.</translation>
  </message>
  <message>
   <source>“{name}” is not drawn in classes of numbers. For “{setting}”, choose a result of Pahneh, or a layer with a graduated style.</source>
   <translation>«{name}» با رده‌های عددی رسم نشده است. برای «{setting}» یکی از نتیجه‌های پهنه یا لایه‌ای با سبک مدرج برگزینید.</translation>
  </message>
  <message>
   <source>“{name}” is {size} MB, and the limit for its format is {most} MB. Save it as a GeoPackage, which Standardise rates and Count cases can read, or split it.</source>
   <translation>حجم «{name}» {size} مگابایت است و حد مجاز برای قالب آن {most} مگابایت. آن را با قالب GeoPackage ذخیره کنید، که «استانداردسازی میزان‌ها» و «شمارش موارد» آن را می‌خوانند، یا چند بخش کنید.</translation>
  </message>
  <message>
   <source>“{old}” as “{new}”</source>
   <translation>«{old}» با نام «{new}»</translation>
  </message>
  <message>
   <source>“{path}” also holds the layer “{name}”, which would be lost. Choose another file, or “Save to GeoPackage” to add a table to this one.</source>
   <translation>«{path}» لایهٔ «{name}» را نیز در بر دارد، که از دست خواهد رفت. پروندهٔ دیگری برگزینید، یا با «Save to GeoPackage» جدولی به همین پرونده بیفزایید.</translation>
  </message>
  <message>
   <source>“{path}” cannot be replaced while QGIS has it open. Remove {names} from the project, or choose another file.</source>
   <translation>تا «{path}» در QGIS باز است نمی‌توان آن را جایگزین کرد. {names} را از پروژه حذف کنید یا پروندهٔ دیگری برگزینید.</translation>
  </message>
  <message>
   <source>“{path}” could not be written ({reason}).</source>
   <translation>نوشتن «{path}» ممکن نشد ({reason}).</translation>
  </message>
  <message>
   <source>“{path}” could not be written ({reason}). Check that the disk has room, that the folder can be written to, and that no other program has the file open.</source>
   <translation>نوشتن «{path}» ممکن نشد ({reason}). وارسی کنید که دیسک جا داشته باشد، پوشه نوشتنی باشد و پرونده در برنامهٔ دیگری باز نباشد.</translation>
  </message>
  <message>
   <source>“{setting}” cannot be saved as “{name}”. Give a name that ends in {extension}.</source>
   <translation>«{setting}» را نمی‌توان با نام «{name}» ذخیره کرد. نامی با پسوند {extension} بدهید.</translation>
  </message>
  <message>
   <source>“{setting}” could not be opened: {value}. Check that the file or layer exists.</source>
   <translation>«{setting}» باز نشد: {value}. وارسی کنید که پرونده یا لایه وجود داشته باشد.</translation>
  </message>
  <message>
   <source>“{setting}” got nothing from the earlier step of the model. Do not skip the output that is linked to it: save it, or let it be temporary.</source>
   <translation>«{setting}» از گام پیشین مدل چیزی دریافت نکرد. از خروجی متصل به آن صرف‌نظر نکنید: آن را ذخیره کنید یا بگذارید موقت باشد.</translation>
  </message>
  <message>
   <source>“{setting}” has more than {most} rows, which is the limit. Select a part, or add rows together first.</source>
   <translation>«{setting}» بیش از {most} سطر دارد، که سقف مجاز است. بخشی را انتخاب کنید، یا نخست سطرها را با هم جمع کنید.</translation>
  </message>
  <message>
   <source>“{setting}” has no features. Check any selection or filter on the layer.</source>
   <translation>«{setting}» هیچ مکانی ندارد. هر انتخاب یا پالایهٔ روی لایه را وارسی کنید.</translation>
  </message>
  <message>
   <source>“{setting}” has no field “{field}”. Choose one of: {choices}.</source>
   <translation>«{setting}» فیلدی به نام «{field}» ندارد. یکی از این گزینه‌ها را برگزینید: {choices}.</translation>
  </message>
  <message>
   <source>“{setting}” has no geometry. Choose a layer of polygons or points.</source>
   <translation>«{setting}» هندسه ندارد. لایه‌ای از چندضلعی یا نقطه برگزینید.</translation>
  </message>
  <message>
   <source>“{setting}” has no points. Choose “Key in the table”, or “Longitude” and “Latitude”.</source>
   <translation>«{setting}» نقطه ندارد. «کلید در جدول»، یا «طول جغرافیایی» و «عرض جغرافیایی» را برگزینید.</translation>
  </message>
  <message>
   <source>“{setting}” is {value}, which is too large or too small to compute with. Check its units.</source>
   <translation>«{setting}» {value} است که برای محاسبه بیش از حد بزرگ یا کوچک است. واحد آن را بررسی کنید.</translation>
  </message>
  <message>
   <source>“{setting}” is “{value}”. Give a date such as 2021-03-25 or 1400/01/05.</source>
   <translation>«{setting}» برابر «{value}» است. تاریخی مانند 2021-03-25 یا 1400/01/05 بدهید.</translation>
  </message>
  <message>
   <source>“{setting}” is “{value}”. Give whole years, such as 0, 15, 45, 65.</source>
   <translation>«{setting}» برابر «{value}» است. سن‌ها را به سال کامل بدهید، مانند 0, 15, 45, 65.</translation>
  </message>
  <message>
   <source>“{setting}” must be a layer of polygons.</source>
   <translation>«{setting}» باید لایه‌ای از چندضلعی‌ها باشد.</translation>
  </message>
  <message>
   <source>“{setting}” must be a number such as 2.5, but is “{value}”.</source>
   <translation>«{setting}» باید عددی مانند 2.5 باشد، اما «{value}» است.</translation>
  </message>
  <message>
   <source>“{setting}” must be at least {least}, but is {value}.</source>
   <translation>«{setting}» باید دست‌کم {least} باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“{setting}” must be at most {most}, but is {value}.</source>
   <translation>«{setting}» باید حداکثر {most} باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“{setting}” must be greater than zero, but is {value}.</source>
   <translation>«{setting}» باید بزرگ‌تر از صفر باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“{setting}” must be zero or more, but is {value}.</source>
   <translation>«{setting}» باید صفر یا بیشتر باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“{setting}” must be {expected}, but is {value}.</source>
   <translation>«{setting}» باید {expected} باشد، اما {value} است.</translation>
  </message>
  <message>
   <source>“{setting}” would overwrite “{other}” in {path}. Choose another file.</source>
   <translation>«{setting}» روی «{other}» در {path} نوشته می‌شود و آن را از بین می‌برد. پروندهٔ دیگری برگزینید.</translation>
  </message>
  <message>
   <source>“{value}” is not a variogram model. Use one of: {choices}.</source>
   <translation>«{value}» مدل تغییرنگار نیست. یکی از این گزینه‌ها را به کار ببرید: {choices}.</translation>
  </message>
  <message>
   <source>“{value}” is not an estimator. Use one of: {choices}.</source>
   <translation>«{value}» برآوردگر نیست. یکی از این گزینه‌ها را به کار ببرید: {choices}.</translation>
  </message>
  <message>
   <source>“{value}” is not one of: {choices}.</source>
   <translation>«{value}» هیچ‌یک از این گزینه‌ها نیست: {choices}.</translation>
  </message>
  <message>
   <source>−2 log posterior</source>
   <translation>منفی دو برابر لگاریتم پسین</translation>
  </message>
 </context>
</TS>
